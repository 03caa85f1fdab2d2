package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Partition;
import org.tempoblock.model.TableLog;

/**
 * The pair score of some groups, kept up to date while people move and groups merge. Each block's weight S, in units of
 * the dispersion, is set against the weight E that the {@link Expectation} gives it. So neither busy people, nor busy times, nor
 * who came when can make a group.
 *
 * <p>Groups live in numbered slots, which may be empty. An empty slot adds nothing to the score.
 */
final class GroupScore {
    private static final double LARGEST_SAFE_PRODUCT = 1e250;

    private final Ties ties;
    private final Partition times;
    private final double dispersion;
    private final int slots;
    private final int clusters;
    private final int[] labels;
    private final int[] sizes;
    private int groups;

    /** S by sending slot, receiving slot and time cluster. When undirected, it is symmetric. */
    private final double[] weights;

    /** E, in the same order. */
    private final double[] expected;

    private final Opportunities opportunities;

    /** The weight that the person who is lifted out sends to and receives from each slot in each time cluster. */
    private final double[] sending;

    private final double[] receiving;

    /** The places in those two that are not 0. */
    private final BitSet touched = new BitSet();

    GroupScore(Ties ties, Partition start, int slots, Partition times, double dispersion) {
        this.ties = ties;
        this.times = times;
        this.dispersion = dispersion;
        this.slots = slots;
        clusters = times.clusters();
        labels = start.labels();
        sizes = new int[slots];
        weights = new double[slots * slots * clusters];
        expected = new double[weights.length];
        opportunities = new Opportunities(ties, slots, times, dispersion);
        sending = new double[slots * clusters];
        receiving = ties.directed ? new double[slots * clusters] : sending;
        for (int person = 0; person < ties.people; person++) {
            ties.checkStop();
            opportunities.measure(person);
            opportunities.count(person, labels[person], 1);
            count(labels[person], 1);
        }
        for (int tie = 0; tie < ties.size(); tie++) {
            ties.checkStop();
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                add(
                        weights,
                        labels[ties.from[tie]],
                        labels[ties.to[tie]],
                        times.label(ties.entryInterval[entry]),
                        ties.entryWeight[entry] / dispersion);
            }
        }
    }

    static double evidence(Ties ties, Partition groups, Partition times, double dispersion) {
        return new GroupScore(ties, groups, groups.clusters(), times, dispersion).evidence();
    }

    int slots() {
        return slots;
    }

    int groups() {
        return groups;
    }

    int size(int slot) {
        return sizes[slot];
    }

    int label(int person) {
        return labels[person];
    }

    int[] members(int slot) {
        return IntStream.range(0, labels.length)
                .filter(person -> labels[person] == slot)
                .toArray();
    }

    /** The groups, as long as {@link #merge} has not been used. */
    Partition partition() {
        return Partition.of(labels);
    }

    double total() {
        double sum = ScoreTerms.labels(times) + Icl.clusterCountTerm(groups, ties.people, 1);
        for (int from = 0; from < slots; from++) {
            sum += LogGamma.value(sizes[from] + 1.0);
            for (int to = ties.directed ? 0 : from; to < slots; to++) {
                sum += block(from, to);
            }
        }
        return sum;
    }

    /**
     * The score less that of one group. Groups are scored both with a multiple of E for each block and as {@link AlikeGroups}, and
     * the better of the two counts.
     */
    double evidence() {
        double weightInside = 0;
        double expectedInside = 0;
        for (int slot = 0; slot < slots; slot++) {
            weightInside += between(weights, slot, slot);
            expectedInside += between(expected, slot, slot);
        }
        double all = ties.total / dispersion;
        double ifAlike = ScoreTerms.labels(times)
                + ScoreTerms.labels(partition())
                + ScoreTerms.block(weightInside, expectedInside)
                + ScoreTerms.block(all - weightInside, all - expectedInside);
        return Math.max(total(), ifAlike) - ScoreTerms.block(all, all);
    }

    /** The log of how much likelier the blocks' own ratios of S to E make the weights, with no price paid for them. */
    double fit() {
        double sum = 0;
        for (int from = 0; from < slots; from++) {
            for (int to = ties.directed ? 0 : from; to < slots; to++) {
                for (int at = index(from, to, 0); at < index(from, to, clusters); at++) {
                    sum += weights[at] < ScoreTerms.NO_WEIGHT
                            ? 0
                            : weights[at] * Math.log(weights[at] / Math.max(ScoreTerms.NO_WEIGHT, expected[at]));
                }
            }
        }
        return sum;
    }

    /** The pairs of slots whose people were never there together. */
    int pairsNeverTogether() {
        int pairs = 0;
        for (int from = 0; from < slots; from++) {
            for (int to = 0; to < from; to++) {
                pairs += between(expected, from, to) < ScoreTerms.NO_WEIGHT ? 1 : 0;
            }
        }
        return pairs;
    }

    /** How many times as much as expected two slots meet, over all time and in both directions. */
    double ratio(int one, int other) {
        return (between(weights, one, other) + 1) / (between(expected, one, other) + 1);
    }

    private double between(double[] blocks, int one, int other) {
        double sum = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            sum += blocks[index(one, other, cluster)]
                    + (ties.directed && one != other ? blocks[index(other, one, cluster)] : 0);
        }
        return sum;
    }

    /** Merges two slots and returns the gain. It serves to walk a hierarchy, and does not relabel the people. */
    double merge(int gone, int kept) {
        double before = row(gone, -1) + row(kept, gone) + Icl.clusterCountTerm(groups, ties.people, 1);
        for (int other = 0; other < slots; other++) {
            for (int cluster = 0; cluster < clusters; cluster++) {
                int partner = other == gone ? kept : other;
                for (double[] blocks : List.of(weights, expected)) {
                    add(blocks, kept, partner, cluster, take(blocks, gone, other, cluster));
                    add(blocks, partner, kept, cluster, take(blocks, other, gone, cluster));
                }
            }
        }
        sizes[kept] += sizes[gone];
        sizes[gone] = 0;
        groups--;
        return row(kept, -1) + Icl.clusterCountTerm(groups, ties.people, 1) - before;
    }

    /** Takes a person out of their group, until {@link #put} is called for them. */
    void lift(int person) {
        ties.checkStop();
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
        opportunities.count(person, labels[person], -1);
        opportunities.measure(person);
        shift(labels[person], -1);
    }

    void put(int person, int slot) {
        labels[person] = slot;
        opportunities.count(person, slot, 1);
        shift(slot, 1);
    }

    /** Puts the lifted person into a slot, and returns the gain over where they were. */
    double putWithGain(int person, int slot) {
        double gain = gain(slot) - gain(labels[person]);
        put(person, slot);
        return gain;
    }

    /** Moves people, of whom none is lifted, into a slot. */
    void putAll(int[] people, int slot) {
        for (int person : people) {
            if (labels[person] != slot) {
                lift(person);
                put(person, slot);
            }
        }
    }

    /** The exact gain of putting the lifted person into a slot. */
    double gain(int slot) {
        double gain = sizes[slot] > 0
                ? Math.log(sizes[slot] + 1.0)
                : Icl.clusterCountTerm(groups + 1, ties.people, 1) - Icl.clusterCountTerm(groups, ties.people, 1);
        for (int other = 0; other < slots; other++) {
            if (sizes[other] == 0) {
                continue;
            }
            if (!ties.directed || other == slot) {
                gain += growth(slot, other, other, true, ties.directed);
            } else {
                gain += growth(slot, other, other, true, false) + growth(other, slot, other, false, true);
            }
        }
        return gain;
    }

    /**
     * A quick estimate of the lifted person's {@link #gain} in each slot, up to a constant. It holds each block's ratio
     * of S to E fixed, and so visits only the blocks that the person touches. It is poor for groups of a few people. A group
     * with none of whose people the person was there is no choice.
     */
    double[] roughGains() {
        double[] gains = new double[slots];
        Arrays.setAll(gains, slot -> !isAround(slot) ? Double.NEGATIVE_INFINITY : Math.log(sizes[slot] + 1.0));
        for (int at = touched.nextSetBit(0); at >= 0; at = touched.nextSetBit(at + 1)) {
            for (int slot = 0; sending[at] > 0 && slot < slots; slot++) {
                gains[slot] += sending[at] * logRatio(slot, at / clusters, at % clusters, sending[at]);
            }
            for (int slot = 0; ties.directed && receiving[at] > 0 && slot < slots; slot++) {
                gains[slot] += receiving[at] * logRatio(at / clusters, slot, at % clusters, receiving[at]);
            }
        }
        return gains;
    }

    private boolean isAround(int slot) {
        for (int at = slot * clusters; sizes[slot] > 0 && at < (slot + 1) * clusters; at++) {
            if (opportunities.sending[at] + opportunities.receiving[at] > ScoreTerms.NO_WEIGHT) {
                return true;
            }
        }
        return false;
    }

    /** A group of one has no block of its own to judge by, so there the person's own weight stands in. */
    private double logRatio(int from, int to, int cluster, double own) {
        double weight = from == to && sizes[from] == 1 ? own : weights[index(from, to, cluster)];
        return TableLog.of((weight + 1) / (expected(from, to, cluster) + 1));
    }

    /**
     * What the blocks of two slots gain when they take what the lifted person sends to a partner slot, or receives from it,
     * or both. Blocks that stay empty share one logarithm.
     */
    private double growth(int from, int to, int partner, boolean sends, boolean receives) {
        int first = index(from, to, 0);
        double gain = 0;
        double emptyBefore = 1;
        double emptyAfter = 1;
        for (int cluster = 0; cluster < clusters; cluster++) {
            int at = partner * clusters + cluster;
            double weight = (sends ? sending[at] : 0) + (receives ? receiving[at] : 0);
            double before = weights[first + cluster];
            double expected = this.expected[first + cluster];
            double after =
                    expected + (sends ? opportunities.sending[at] : 0) + (receives ? opportunities.receiving[at] : 0);
            if (weight != 0) {
                gain += ScoreTerms.block(before + weight, after) - ScoreTerms.block(before, expected);
            } else if (before > ScoreTerms.NO_WEIGHT || emptyAfter > LARGEST_SAFE_PRODUCT) {
                gain += (before + 1) * TableLog.of((1 + expected) / (1 + after));
            } else {
                emptyBefore *= 1 + expected;
                emptyAfter *= 1 + after;
            }
        }
        return emptyAfter == 1 ? gain : gain + TableLog.of(emptyBefore / emptyAfter);
    }

    /** The terms that involve a slot, leaving out its blocks with one other slot. */
    private double row(int slot, int leftOut) {
        double sum = LogGamma.value(sizes[slot] + 1.0);
        for (int other = 0; other < slots; other++) {
            if (other != leftOut) {
                sum += block(slot, other) + (ties.directed && other != slot ? block(other, slot) : 0);
            }
        }
        return sum;
    }

    private double block(int from, int to) {
        double sum = 0;
        for (int cluster = 0; sizes[from] > 0 && sizes[to] > 0 && cluster < clusters; cluster++) {
            sum += ScoreTerms.block(weights[index(from, to, cluster)], expected(from, to, cluster));
        }
        return sum;
    }

    double weight(int from, int to, int cluster) {
        return weights[index(from, to, cluster)];
    }

    double expected(int from, int to, int cluster) {
        return expected[index(from, to, cluster)];
    }

    /** Adds the lifted person to a slot, or with a sign of −1 takes them out. */
    private void shift(int slot, int sign) {
        count(slot, sign);
        for (int at = touched.nextSetBit(0); at >= 0; at = touched.nextSetBit(at + 1)) {
            addContacts(slot, at, sign * sending[at], sign * receiving[at]);
        }
    }

    /** The part of a {@link #shift} that does not depend on whom the person met. */
    private void count(int slot, int sign) {
        groups += Integer.signum(sizes[slot] + sign) - Integer.signum(sizes[slot]);
        sizes[slot] += sign;
        for (int other = 0; other < slots; other++) {
            addRow(index(slot, other, 0), opportunities.sending, other, sign);
            if (ties.directed || other != slot) {
                addRow(index(other, slot, 0), opportunities.receiving, other, sign);
            }
        }
    }

    /** Adds what is expected with a partner slot, in every time cluster, to the blocks that begin at {@code first}. */
    private void addRow(int first, double[] ofPerson, int partner, int sign) {
        for (int cluster = 0; cluster < clusters; cluster++) {
            expected[first + cluster] += sign * ofPerson[partner * clusters + cluster];
        }
    }

    private void addContacts(int slot, int place, double sent, double received) {
        if (sent != 0) {
            add(weights, slot, place / clusters, place % clusters, sent);
        }
        if (ties.directed && received != 0) {
            add(weights, place / clusters, slot, place % clusters, received);
        }
    }

    private void add(double[] blocks, int from, int to, int cluster, double weight) {
        blocks[index(from, to, cluster)] += weight;
        if (!ties.directed && from != to) {
            blocks[index(to, from, cluster)] += weight;
        }
    }

    private double take(double[] blocks, int from, int to, int cluster) {
        double weight = blocks[index(from, to, cluster)];
        add(blocks, from, to, cluster, -weight);
        return weight;
    }

    private int index(int from, int to, int cluster) {
        return (from * slots + to) * clusters + cluster;
    }
}
