package org.tempoblock.analysis.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.tempoblock.analysis.Firmness;
import org.tempoblock.data.Counts;
import org.tempoblock.model.Axis;

/**
 * An interval in figures.
 *
 * @param runnerUp the time cluster that would suit it next best; −1 when there is only one
 * @param margin the ICL that moving there would lose
 */
public record IntervalRow(int interval, String span, int timeCluster, long volume, int runnerUp, double margin) {
    public static List<IntervalRow> of(Study study, Firmness firmness) {
        Counts counts = study.counts();
        return IntStream.range(0, counts.intervals())
                .mapToObj(interval -> new IntervalRow(
                        interval,
                        Phrases.span(counts, interval, interval),
                        study.result().timeClusters().label(interval),
                        counts.volume(interval),
                        firmness.runnerUp(Axis.INTERVALS, interval),
                        firmness.margin(Axis.INTERVALS, interval)))
                .toList();
    }
}
