package org.tempoblock.ui.platform;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work at a time, and of those that were asked for meanwhile only the newest. Dragging a slider
 * therefore never builds up a queue, and results arrive in order. For use on the FX thread.
 */
public final class NewestOnlyRunner {
    private final BackgroundExecutor background;
    private final Consumer<Throwable> failed;
    private @Nullable Object running;
    private @Nullable Runnable waiting;

    public NewestOnlyRunner(BackgroundExecutor background, Consumer<Throwable> failed) {
        this.background = background;
        this.failed = failed;
    }

    public <T> void submit(Callable<T> work, Consumer<T> done) {
        waiting = () -> {
            Object ticket = new Object();
            running = ticket;
            background.run(work, value -> end(ticket, done, value), cause -> end(ticket, failed, cause));
        };
        if (running == null) {
            startNext();
        }
    }

    /** Drops every pending result. The work is not interrupted, because that could break the loading of a font. */
    public void cancel() {
        waiting = null;
        running = null;
    }

    private <T> void end(Object ticket, Consumer<T> callback, T value) {
        if (ticket.equals(running)) {
            running = null;
            startNext();
            callback.accept(value);
        }
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        if (next != null) {
            next.run();
        }
    }
}
