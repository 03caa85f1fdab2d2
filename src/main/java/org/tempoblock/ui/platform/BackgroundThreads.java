package org.tempoblock.ui.platform;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The threads behind the real window. */
public final class BackgroundThreads implements BackgroundExecutor {
    private final ExecutorService pool = newPool();
    private final ExecutorService disposablePool = newPool();

    @Override
    public void execute(Runnable work) {
        if (!pool.isShutdown()) {
            pool.execute(work);
        }
    }

    @Override
    public BackgroundExecutor disposable() {
        return disposablePool::execute;
    }

    /** Takes no more work, and gives what is under way, such as writing the preferences, a moment to end. Disposable work is left behind. Returns whether the rest has ended. */
    public boolean finish() throws InterruptedException {
        pool.shutdown();
        return pool.awaitTermination(10, TimeUnit.SECONDS);
    }

    private static ExecutorService newPool() {
        return Executors.newCachedThreadPool(work -> {
            Thread thread = new Thread(work, "tempoblock-worker");
            thread.setDaemon(true);
            return thread;
        });
    }
}
