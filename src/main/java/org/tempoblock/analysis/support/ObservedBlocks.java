package org.tempoblock.analysis.support;

import java.util.BitSet;
import org.tempoblock.model.Partition;

/** The weight S of each block, in units of the dispersion, while people come and go between slots. */
final class ObservedBlocks {
    private final Ties ties;
    private final Partition times;
    private final double dispersion;
    private final int slots;
    private final int clusters;

    /** By sending slot, receiving slot and time cluster. When undirected, it is symmetric. */
    private final double[] weights;

    /** By slot and time cluster, what the person last {@linkplain #measure measured} sends to it, and receives from it. */
    final double[] sending;

    final double[] receiving;

    /** The places in those two that are not 0. */
    final BitSet touched = new BitSet();

    ObservedBlocks(Ties ties, Partition groups, int slots, Partition times, double dispersion) {
        this.ties = ties;
        this.times = times;
        this.dispersion = dispersion;
        this.slots = slots;
        clusters = times.clusters();
        weights = ties.byBlock(groups, times).in(times, slots, dispersion);
        sending = new double[slots * clusters];
        receiving = ties.directed ? new double[slots * clusters] : sending;

        for (int from = 0; !ties.directed && from < slots; from++) {
            for (int to = 0; to < from; to++) {
                for (int cluster = 0; cluster < clusters; cluster++) {
                    weights[index(from, to, cluster)] += of(to, from, cluster);
                    weights[index(to, from, cluster)] = of(from, to, cluster);
                }
            }
        }
    }

    double of(int from, int to, int cluster) {
        return weights[index(from, to, cluster)];
    }

    void measure(int person, int[] labels) {
        for (int at = touched.nextSetBit(0); at >= 0; at = touched.nextSetBit(at + 1)) {
            sending[at] = 0;
            receiving[at] = 0;
        }
        touched.clear();
        for (int at = ties.firstTouching[person]; at < ties.firstTouching[person + 1]; at++) {
            int tie = ties.touching[at];
            boolean sends = ties.from[tie] == person;
            double[] profile = sends ? sending : receiving;
            int partners = labels[sends ? ties.to[tie] : ties.from[tie]] * clusters;
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                int place = partners + times.label(ties.entryInterval[entry]);
                if (profile[place] == 0) {
                    touched.set(place);
                }
                profile[place] += ties.entryWeight[entry] / dispersion;
            }
        }
    }

    /** Adds the person who was last measured to a slot, or with a sign of −1 takes them out. */
    void add(int slot, int sign) {
        for (int at = touched.nextSetBit(0); at >= 0; at = touched.nextSetBit(at + 1)) {
            add(slot, at / clusters, at % clusters, sign * sending[at]);
            if (ties.directed) {
                add(at / clusters, slot, at % clusters, sign * receiving[at]);
            }
        }
    }

    void merge(int gone, int kept) {
        for (int other = 0; other < slots; other++) {
            for (int cluster = 0; cluster < clusters; cluster++) {
                int partner = other == gone ? kept : other;
                add(kept, partner, cluster, take(gone, other, cluster));
                add(partner, kept, cluster, take(other, gone, cluster));
            }
        }
    }

    private void add(int from, int to, int cluster, double weight) {
        weights[index(from, to, cluster)] += weight;
        if (!ties.directed && from != to) {
            weights[index(to, from, cluster)] += weight;
        }
    }

    private double take(int from, int to, int cluster) {
        double weight = of(from, to, cluster);
        add(from, to, cluster, -weight);
        return weight;
    }

    private int index(int from, int to, int cluster) {
        return (from * slots + to) * clusters + cluster;
    }
}
