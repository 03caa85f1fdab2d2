package org.tempoblock.io.read.options;

/** Watches a read or a download and may cancel it. It is called from the working thread, and must return at once. */
public interface ReadMonitor {
    ReadMonitor NONE = new ReadMonitor() {};

    /** The share done, reported once for each hundredth at most. */
    default void progress(double fraction) {}

    /** Once true, the work ends with a {@link java.util.concurrent.CancellationException}. */
    default boolean cancelled() {
        return false;
    }
}
