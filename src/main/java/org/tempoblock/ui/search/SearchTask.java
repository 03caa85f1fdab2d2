package org.tempoblock.ui.search;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.concurrent.Task;
import org.tempoblock.analysis.Result;
import org.tempoblock.search.Monitor;
import org.tempoblock.search.Progress;

/** One search in the background. Stopping it is no cancellation: it ends with the best result so far. */
final class SearchTask extends Task<Result> implements Monitor {
    private final Function<Monitor, Result> search;
    private final Consumer<Progress> watcher;
    private final AtomicReference<Progress> unseen = new AtomicReference<>();
    private volatile boolean stopRequested;

    /** The watcher is called on the FX thread, and skips reports while that is busy. */
    SearchTask(Function<Monitor, Result> search, Consumer<Progress> watcher) {
        this.search = search;
        this.watcher = watcher;
    }

    @Override
    protected Result call() {
        return search.apply(this);
    }

    @Override
    public void progress(Progress progress) {
        if (unseen.getAndSet(progress) == null) {
            Platform.runLater(() -> {
                Progress newest = unseen.getAndSet(null);
                if (newest != null && !isCancelled()) {
                    watcher.accept(newest);
                }
            });
        }
    }

    @Override
    public boolean stopRequested() {
        return stopRequested || isCancelled();
    }

    void requestStop() {
        stopRequested = true;
    }
}
