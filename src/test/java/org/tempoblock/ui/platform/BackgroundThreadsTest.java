package org.tempoblock.ui.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class BackgroundThreadsTest {
    @Test
    void closingWaitsForWhatIsBeingWrittenAndNotForWhatWouldBeShown() throws Exception {
        BackgroundThreads threads = new BackgroundThreads();
        CompletableFuture<Void> drawingMayEnd = new CompletableFuture<>();
        CompletableFuture<Void> drawing = CompletableFuture.runAsync(drawingMayEnd::join, threads.disposable());
        CompletableFuture<Void> writingMayEnd = new CompletableFuture<>();
        CompletableFuture<Void> writing = CompletableFuture.runAsync(writingMayEnd::join, threads);
        FutureTask<Boolean> closing = new FutureTask<>(threads::finish);
        new Thread(closing).start();

        assertThatThrownBy(() -> closing.get(100, TimeUnit.MILLISECONDS)).isInstanceOf(TimeoutException.class);
        writingMayEnd.complete(null);
        assertThat(closing.get()).as("all work that is waited for has ended").isTrue();
        assertThat(writing).isDone();
        assertThat(drawing).isNotDone();
        drawingMayEnd.complete(null);
    }
}
