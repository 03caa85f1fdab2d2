package org.tempoblock.ui.platform;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work at a time, and of those that were asked for meanwhile only the newest. Dragging a slider
 * therefore never builds up a queue, and results arrive in order. For use on the FX thread.
 */
public final class Latest {
    private final Background background;
    private final Consumer<Throwable> failed;
    private Background.@Nullable Job running;
    private @Nullable Runnable waiting;

    public Latest(Background background, Consumer<Throwable> failed) {
        this.background = background;
        this.failed = failed;
    }

    public <T> void submit(Callable<T> work, Consumer<T> done) {
        waiting = () -> running = background.run(work, value -> end(done, value), cause -> end(failed, cause));
        if (running == null) {
            startNext();
        }
    }

    /** Forgets all work that was asked for; none of its results arrives. */
    public void cancel() {
        waiting = null;
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    private <T> void end(Consumer<T> callback, T value) {
        running = null;
        startNext();
        callback.accept(value);
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        if (next != null) {
            next.run();
        }
    }
}
