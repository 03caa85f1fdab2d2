package org.tempoblock.ui.settings;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.beans.Observable;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.tempoblock.data.Binning;
import org.tempoblock.data.Clock;
import org.tempoblock.data.Counting;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Deltas;
import org.tempoblock.data.Durations;
import org.tempoblock.data.Numbers;
import org.tempoblock.data.Stamp;
import org.tempoblock.data.TimeText;
import org.tempoblock.ui.controls.Field;
import org.tempoblock.ui.platform.Latest;

/** How time is cut into intervals. */
final class TimeViewModel {
    private Clock clock = Clock.elapsedSeconds();
    private TimeText times = new TimeText(clock, 0, 1);

    final Field<Double> delta =
            new Field<>(1.0, typed -> Durations.parse(typed, clock), length -> Durations.format(length, clock));
    final Field<Optional<Double>> from = Field.optional(typed -> times.parse(typed), time -> times.point(time));
    final Field<Optional<Double>> to = Field.optional(typed -> times.parse(typed), time -> times.point(time));
    final ObjectProperty<Stamp> stamp = new SimpleObjectProperty<>(Stamp.END);
    final ObjectProperty<Boolean> directed = new SimpleObjectProperty<>(false);
    final ObservableList<String> presets = FXCollections.observableArrayList();

    private final Latest presetFinder;

    TimeViewModel(Latest presetFinder) {
        this.presetFinder = presetFinder;
    }

    List<Field<?>> fields() {
        return List.of(delta, from, to);
    }

    List<Observable> choices() {
        return List.of(stamp, directed);
    }

    /** Throws an {@link InputException} when the window ends before it starts. */
    Binning read(Counting counting) {
        return new Binning(
                delta.get(), from.get().orElse(null), to.get().orElse(null), stamp.get(), directed.get(), counting);
    }

    void show(Dataset dataset, Binning binning) {
        clock = dataset.clock();
        times = dataset.timeText();
        delta.show(binning.delta());
        from.show(Optional.ofNullable(binning.from()));
        to.show(Optional.ofNullable(binning.to()));
        stamp.set(binning.stamp());
        directed.set(binning.directed());
        presetFinder.submit(
                () -> Deltas.presets(dataset).stream()
                        .map(length -> Durations.format(length, dataset.clock()))
                        .toList(),
                presets::setAll);
    }

    void useWindow(double start, double end) {
        from.show(Optional.empty());
        to.show(Optional.of(end));
        from.show(Optional.of(start));
    }

    void useAllTimes() {
        from.show(Optional.empty());
        to.show(Optional.empty());
    }

    String point(double time) {
        return times.point(time);
    }

    /** Says so where intervals of whole days are not the days of the calendar. */
    String dayNote(Counts counts) {
        boolean wholeDays = counts.binning().delta()
                        * clock.unitSeconds()
                        % Duration.ofDays(1).toSeconds()
                == 0;
        return wholeDays && clock.kind() == Clock.Kind.CALENDAR && !clock.localGrid()
                ? "A day is 24 h on the file’s own clock here, not midnight to midnight."
                : "";
    }

    static String summary(Counts counts) {
        return Numbers.count(counts.intervals(), "interval", "intervals")
                + (counts.axis().lastIsShort() ? ", the last one short" : "") + " · "
                + Numbers.count(counts.nodes(), "person", "people") + " active";
    }
}
