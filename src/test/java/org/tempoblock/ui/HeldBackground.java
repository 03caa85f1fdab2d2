package org.tempoblock.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import javafx.application.Platform;
import org.tempoblock.search.Monitor;
import org.tempoblock.ui.platform.Background;
import org.tempoblock.ui.platform.Workers;

/** Real threads, with a gate: a test can hold work back to act while it is "running". */
final class HeldBackground implements Background {
    private final Workers workers = new Workers();
    private final AtomicInteger active = new AtomicInteger();
    private final List<Runnable> held = new ArrayList<>();
    private Predicate<Runnable> holds = work -> false;

    @Override
    public synchronized void execute(Runnable work) {
        if (holds.test(work)) {
            held.add(work);
            return;
        }
        active.incrementAndGet();
        workers.execute(() -> {
            try {
                work.run();
            } finally {
                // Behind the work's own callback, which may start more.
                Platform.runLater(active::decrementAndGet);
            }
        });
    }

    synchronized void holdSearches() {
        holds = Monitor.class::isInstance;
    }

    /** Lets so many pieces of work through, and holds the rest. */
    synchronized void holdAfter(int pieces) {
        AtomicInteger left = new AtomicInteger(pieces);
        holds = work -> left.getAndDecrement() <= 0;
    }

    synchronized void release() {
        holds = work -> false;
        held.forEach(this::execute);
        held.clear();
    }

    boolean idle() {
        return active.get() == 0;
    }
}
