package org.tempoblock.ui.platform;

import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.concurrent.Task;

/** Runs slow work off the FX thread. */
public interface BackgroundExecutor extends Executor {
    /** Work that has been started. */
    interface Job {
        /** Interrupts the work; neither of its callbacks is called afterwards. Call it on the FX thread. */
        void cancel();
    }

    /** For work that writes no file, so that nothing need wait for it when the window closes. */
    default BackgroundExecutor disposable() {
        return this;
    }

    /** Starts the work, and later calls one of the two callbacks on the FX thread. */
    default <T> Job run(Callable<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.call();
            }
        };
        task.setOnSucceeded(event -> done.accept(task.getValue()));
        task.setOnFailed(event -> failed.accept(task.getException()));
        execute(task);
        return () -> {
            // Work that has just ended cannot be cancelled, but its callback may still be in the queue.
            task.setOnSucceeded(null);
            task.setOnFailed(null);
            task.cancel();
        };
    }
}
