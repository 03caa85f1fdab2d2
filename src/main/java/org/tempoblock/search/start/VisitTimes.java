package org.tempoblock.search.start;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.SparseSums;

/**
 * Labels for data in which people come and go, such as a museum's visitors. Time is cut into stretches, each stretch is
 * a time cluster, and the people who have most of their contacts in it are a group.
 */
public final class VisitTimes {
    /** People come and go if, on average, this share of their contacts falls into their own stretch. */
    private static final double CONCENTRATED = 0.75;

    /** With fewer stretches than this, anybody's contacts look concentrated. */
    private static final int FEWEST_STRETCHES = 3;

    private final Partition stretches;
    private final int[] ownStretch;

    private VisitTimes(Partition stretches, int[] ownStretch) {
        this.stretches = stretches;
        this.ownStretch = ownStretch;
    }

    /** Tries so many stretches, then half as many and so on. Returns nothing if people stay throughout. */
    public static Optional<VisitTimes> find(Counts counts, int mostStretches) {
        for (int stretches = Math.min(mostStretches, counts.intervals());
                stretches >= FEWEST_STRETCHES;
                stretches /= 2) {
            Partition times = Partition.stretches(counts.intervals(), stretches);
            int[] ownStretch = new int[counts.people()];
            if (assign(counts, times, ownStretch) >= CONCENTRATED) {
                return Optional.of(new VisitTimes(times, ownStretch));
            }
        }
        return Optional.empty();
    }

    public Partition stretches() {
        return stretches;
    }

    public int[] visitors(int stretch) {
        return IntStream.range(0, ownStretch.length)
                .filter(person -> ownStretch[person] == stretch)
                .toArray();
    }

    public Labelling labelling() {
        return new Labelling(Partition.of(ownStretch), stretches);
    }

    /** Fills in each person's busiest stretch, and returns the mean share of their contacts that it holds. */
    private static double assign(Counts counts, Partition times, int[] ownStretch) {
        int[] most = new int[counts.people()];
        SparseSums volumes = new SparseSums(counts.people());
        for (int stretch = 0, first = 0; stretch < times.clusters(); first += times.size(stretch++)) {
            for (int cell = counts.firstCell(first); cell < counts.firstCell(first + times.size(stretch)); cell++) {
                volumes.add(counts.source(cell), counts.value(cell));
                volumes.add(counts.target(cell), counts.value(cell));
            }
            for (int at = 0; at < volumes.size(); at++) {
                if (volumes.valueAt(at) > most[volumes.keyAt(at)]) {
                    most[volumes.keyAt(at)] = volumes.valueAt(at);
                    ownStretch[volumes.keyAt(at)] = stretch;
                }
            }
            volumes.clear();
        }
        double shares = 0;
        for (int person = 0; person < most.length; person++) {
            shares += (double) most[person] / counts.personVolume(person);
        }
        return shares / most.length;
    }
}
