package org.tempoblock.ui.platform;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Values that are worked out in the background from another, and only while they are on screen. */
public final class BackgroundBinding {
    private BackgroundBinding() {}

    /** Holds null while the source does, and the previous value until the next is ready. */
    public static <S, T> ReadOnlyObjectProperty<T> from(
            ObservableValue<S> source, ObservableValue<Boolean> wanted, Function<S, T> work, DesktopServices services) {
        ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();
        NewestOnlyRunner worker = new NewestOnlyRunner(
                services.background().disposable(),
                cause -> services.messages().problem("A summary could not be made", cause));
        Runnable update = () -> {
            S input = source.getValue();
            if (wanted.getValue() && input != null) {
                worker.submit(() -> work.apply(input), value::set);
            } else {
                worker.cancel();
                value.set(null);
            }
        };
        source.subscribe((before, now) -> update.run());
        wanted.subscribe(now -> update.run());
        return value.getReadOnlyProperty();
    }
}
