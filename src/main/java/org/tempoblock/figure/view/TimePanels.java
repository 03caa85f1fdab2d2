package org.tempoblock.figure.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.text.Numbers;
import org.tempoblock.text.Phrases;
import org.tempoblock.wording.CountUnits;

/** The time clusters that get a panel each. Those with next to no contact, such as nights, get none. */
public final class TimePanels {
    /** A cluster is left out only below both shares, so a short burst and a long time of sparse contact both stay. */
    private static final double LEAST_SHARE_OF_VOLUME = 0.02;

    private static final double LEAST_SHARE_OF_MEAN = 0.1;

    private final FigureData data;
    private final List<Integer> shown = new ArrayList<>();
    private final List<Integer> leftOut = new ArrayList<>();
    private long volumeLeftOut;

    public TimePanels(FigureData data) {
        this.data = data;
        Counts counts = data.counts();
        double[] lengths = data.clusters().blocks().timeClusterLengths();
        double mean = counts.total() / DoubleStream.of(lengths).sum();
        long[] volumes = new long[lengths.length];
        for (int interval = 0; interval < counts.intervals(); interval++) {
            volumes[data.cluster(ClusterAxis.INTERVALS, interval)] += counts.volume(interval);
        }
        for (int cluster = 0; cluster < volumes.length; cluster++) {
            if (volumes[cluster]
                    < Math.min(LEAST_SHARE_OF_VOLUME * counts.total(), LEAST_SHARE_OF_MEAN * mean * lengths[cluster])) {
                leftOut.add(cluster);
                volumeLeftOut += volumes[cluster];
            } else {
                shown.add(cluster);
            }
        }
    }

    /** There is always at least one. */
    public List<Integer> shown() {
        return List.copyOf(shown);
    }

    /** The sentence that says what has no panel; empty if all have one. */
    public String note() {
        return leftOut.isEmpty()
                ? ""
                : "Left out, with next to no contact ("
                        + CountUnits.amount(data.counts(), volumeLeftOut) + " of "
                        + Numbers.grouped(data.counts().total()) + "): "
                        + Phrases.firstFew(
                                leftOut.stream()
                                        .map(data.titles()::codeAndBriefName)
                                        .toList(),
                                4,
                                "; ") + ".";
    }
}
