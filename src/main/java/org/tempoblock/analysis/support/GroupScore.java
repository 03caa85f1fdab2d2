package org.tempoblock.analysis.support;

import java.util.Arrays;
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

    private final ObservedBlocks observed;

    private final ExpectedBlocks expected;
    private final double[] expectedOfBlocks;

    private final Opportunities opportunities;

    GroupScore(Ties ties, Partition start, int slots, Partition times, double dispersion) {
        this.ties = ties;
        this.times = times;
        this.dispersion = dispersion;
        this.slots = slots;
        clusters = times.clusters();
        labels = start.labels();
        sizes = new int[slots];
        observed = new ObservedBlocks(ties, start, slots, times, dispersion);
        expected = new ExpectedBlocks(slots, clusters, ties.directed);
        expectedOfBlocks = new double[clusters];
        opportunities = new Opportunities(ties, slots, times, dispersion);

        for (int person = 0; person < ties.people; person++) {
            ties.checkStop();
            opportunities.measure(person);
            opportunities.count(person, labels[person], 1);
            count(labels[person], 1);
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
            weightInside += between(this::weight, slot, slot);
            expectedInside += between(expected::of, slot, slot);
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
                for (int cluster = 0; cluster < clusters; cluster++) {
                    double weight = weight(from, to, cluster);
                    sum += weight < ScoreTerms.NO_WEIGHT
                            ? 0
                            : weight * Math.log(weight / Math.max(ScoreTerms.NO_WEIGHT, expected(from, to, cluster)));
                }
            }
        }
        return sum;
    }

    /** A bound on what the score pays for the labels and the blocks of a group of this size. */
    double mostCostOfAGroup(int size) {
        return (size + 2.0 * groups * clusters) * Math.log(ties.people + ties.total / dispersion);
    }

    /** The pairs of slots whose people were never there together. */
    int pairsNeverTogether() {
        int pairs = 0;
        for (int from = 0; from < slots; from++) {
            for (int to = 0; to < from; to++) {
                pairs += between(expected::of, from, to) < ScoreTerms.NO_WEIGHT ? 1 : 0;
            }
        }
        return pairs;
    }

    /** How many times as much as expected two slots meet, over all time and in both directions. */
    double ratio(int one, int other) {
        return (between(this::weight, one, other) + 1) / (between(expected::of, one, other) + 1);
    }

    /** Merges two slots and returns the gain. It serves to walk a hierarchy, and does not relabel the people. */
    double merge(int gone, int kept) {
        double before = row(gone, -1) + row(kept, gone) + Icl.clusterCountTerm(groups, ties.people, 1);
        observed.merge(gone, kept);
        expected.merge(gone, kept);
        sizes[kept] += sizes[gone];
        sizes[gone] = 0;
        groups--;
        return row(kept, -1) + Icl.clusterCountTerm(groups, ties.people, 1) - before;
    }

    /** Takes a person out of their group, until {@link #put} is called for them. */
    void lift(int person) {
        ties.checkStop();
        observed.measure(person, labels);
        opportunities.count(person, labels[person], -1);
        opportunities.measure(person);
        count(labels[person], -1);
        observed.add(labels[person], -1);
    }

    void put(int person, int slot) {
        labels[person] = slot;
        opportunities.count(person, slot, 1);
        count(slot, 1);
        observed.add(slot, 1);
    }

    /** Puts the lifted person into a slot, and returns the gain over where they were. */
    double putWithGain(int person, int slot) {
        double gain = gain(slot) - gain(labels[person]);
        put(person, slot);
        return gain;
    }

    /** Moves people, of whom none is lifted, into a slot, and returns the gain. */
    double putAllWithGain(int[] people, int slot) {
        double gain = 0;
        for (int person : people) {
            lift(person);
            gain += putWithGain(person, slot);
        }
        return gain;
    }

    /** The same, but quicker for not working out the gain. */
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
        for (int at = observed.touched.nextSetBit(0); at >= 0; at = observed.touched.nextSetBit(at + 1)) {
            for (int slot = 0; observed.sending[at] > 0 && slot < slots; slot++) {
                gains[slot] +=
                        observed.sending[at] * logRatio(slot, at / clusters, at % clusters, observed.sending[at]);
            }
            for (int slot = 0; ties.directed && observed.receiving[at] > 0 && slot < slots; slot++) {
                gains[slot] +=
                        observed.receiving[at] * logRatio(at / clusters, slot, at % clusters, observed.receiving[at]);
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
        double weight = from == to && sizes[from] == 1 ? own : weight(from, to, cluster);
        return TableLog.of((weight + 1) / (expected(from, to, cluster) + 1));
    }

    /**
     * What the blocks of two slots gain when they take what the lifted person sends to a partner slot, or receives from it,
     * or both. Blocks that stay empty share one logarithm.
     */
    private double growth(int from, int to, int partner, boolean sends, boolean receives) {

        double gain = 0;
        double emptyBefore = 1;
        double emptyAfter = 1;
        expected.read(from, to, expectedOfBlocks);
        for (int cluster = 0; cluster < clusters; cluster++) {
            int at = partner * clusters + cluster;
            double weight = (sends ? observed.sending[at] : 0) + (receives ? observed.receiving[at] : 0);
            double before = weight(from, to, cluster);
            double expected = expectedOfBlocks[cluster];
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
            sum += ScoreTerms.block(weight(from, to, cluster), expected(from, to, cluster));
        }
        return sum;
    }

    double weight(int from, int to, int cluster) {
        return observed.of(from, to, cluster);
    }

    double expected(int from, int to, int cluster) {
        return expected.of(from, to, cluster);
    }

    /** The part of adding a person to a slot, or with a sign of −1 of taking them out, that does not depend on whom they met. */
    private void count(int slot, int sign) {
        groups += Integer.signum(sizes[slot] + sign) - Integer.signum(sizes[slot]);
        sizes[slot] += sign;
        expected.add(slot, opportunities, sign);
    }

    private interface Blocks {
        double of(int from, int to, int cluster);
    }

    /** The sum of two slots' blocks, over all time and in both directions. */
    private double between(Blocks blocks, int one, int other) {
        double sum = 0;
        for (int cluster = 0; cluster < clusters; cluster++) {
            sum += blocks.of(one, other, cluster)
                    + (ties.directed && one != other ? blocks.of(other, one, cluster) : 0);
        }
        return sum;
    }
}
