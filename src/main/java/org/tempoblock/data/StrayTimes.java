package org.tempoblock.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the few mistyped or placeholder times that stretch a log far beyond the rest of it. */
public final class StrayTimes {
    private static final int SAMPLE = 10_000;
    private static final int STRETCH = 10;

    private StrayTimes() {}

    /** A sentence on the stray times and where the rest lies, if there are any. */
    public static Optional<String> describe(ContactLog log, Clock clock) {
        int step = Math.max(1, log.rows() / SAMPLE);
        double[] sample = IntStream.range(0, log.rows() / step)
                .mapToDouble(at -> log.time(at * step))
                .toArray();
        Arrays.sort(sample);
        int tail = Math.max(1, sample.length / 100);
        if (sample.length < 5 || sample[tail] == sample[sample.length - 1 - tail]) {
            return Optional.empty();
        }
        double margin = STRETCH * (sample[sample.length - 1 - tail] - sample[tail]);
        double low = sample[tail] - margin;
        double high = sample[sample.length - 1 - tail] + margin;
        double first = high;
        double last = low;
        int strays = 0;
        int example = -1;
        for (int row = 0; row < log.rows(); row++) {
            if (log.time(row) < low || log.end(row) > high) {
                strays++;
                example = row;
            } else {
                first = Math.min(first, log.time(row));
                last = Math.max(last, log.end(row));
            }
        }
        if (strays == 0 || strays > Math.max(2, log.rows() / 50)) {
            return Optional.empty();
        }
        double time = log.time(example) < low ? log.time(example) : log.end(example);
        TimeText text = new TimeText(clock, Math.min(time, first), Math.max(time, last));
        return Optional.of(Numbers.count(strays, "stray time stretches", "stray times stretch") + " the range ("
                + (strays > 1 ? "such as " : "") + text.point(time) + ", between "
                + log.ids().get(log.source(example)) + " and " + log.ids().get(log.target(example))
                + "); the rest runs from " + text.point(first) + " to " + text.point(last) + ".");
    }
}
