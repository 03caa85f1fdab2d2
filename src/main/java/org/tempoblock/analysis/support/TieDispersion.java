package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.tempoblock.model.Partition;

/**
 * The dispersion φ = Σ(y − μ)² / Σμ of the ties' weights y, over all pairs, met or not. The mean μ shares each block's
 * weight out among its pairs as the {@link Expectation} does. Only the ties are visited: where everybody is always there the sum
 * of μ² factors by group, and elsewhere the sum of yμ, which has the same mean, stands in for it.
 */
final class TieDispersion {
    private final Ties ties;
    private final Partition groups;
    private final Partition times;
    private final GroupScore blocks;
    private final double[][] runningRates;
    private final IntPredicate counted;
    private final double[] sends;
    private final double[] receives;

    private TieDispersion(Ties ties, Partition groups, Partition times, IntPredicate counted) {
        this.counted = counted;
        this.ties = ties;
        this.groups = groups;
        this.times = times;
        blocks = new GroupScore(ties, groups, groups.clusters(), times, 1);
        runningRates = new double[times.clusters()][];
        Arrays.setAll(runningRates, cluster -> ties.expectation.runningRate(times, cluster));
        sends = ties.expectation.sends;
        receives = ties.expectation.receives;
    }

    /**
     * The larger of the dispersions over pair totals and over pairs in each time cluster, raised by two standard errors
     * so that a few pairs cannot claim to be free of noise.
     */
    static double of(Ties ties, Partition groups, Partition times) {
        return among(ties, groups, times, tie -> true);
    }

    /** The same, but no less than gatherings allow. */
    static double ofGroups(Ties ties, Partition groups, Partition times) {
        return Math.max(ties.groupFloor, of(ties, groups, times));
    }

    /** The dispersion among some of the ties, which can be measured only where people come and go. */
    static double among(Ties ties, Partition groups, Partition times, IntPredicate counted) {
        double squares = new TieDispersion(ties, groups, times, counted).residualSquares();
        if (times.clusters() > 1) {
            squares = Math.max(
                    squares,
                    new TieDispersion(ties, groups, Partition.single(ties.intervals), counted).residualSquares());
        }
        double freedom = Math.max(1, pairs(ties) - parameters(ties, groups.clusters()));
        double weight = 0;
        for (int tie = 0; tie < ties.size(); tie++) {
            weight += counted.test(tie) ? ties.weight(tie) : 0;
        }
        return Math.max(squares / weight, 1e-6) * pairs(ties) / freedom * (1 + 2 * Math.sqrt(2 / freedom));
    }

    /** Whether so many groups leave enough pairs over to measure the dispersion. */
    static boolean measurable(Ties ties, int groups) {
        return parameters(ties, groups) <= 0.75 * pairs(ties);
    }

    private static double pairs(Ties ties) {
        return ties.people * (ties.people - 1.0) / (ties.directed ? 1 : 2);
    }

    /** A rate for each block, and an activity for each person but one in each group. */
    private static double parameters(Ties ties, int groups) {
        double activities = ties.people - groups;
        return ties.directed ? (double) groups * groups + 2 * activities : groups * (groups + 1.0) / 2 + activities;
    }

    /** Σ(y − μ)². Where a tie and its answer err alike they are one piece of evidence, so their products are added. */
    private double residualSquares() {
        double crossTerms = ties.attendance.isConstant() ? 2 : 1;
        double squares = 0;
        double answers = 0;
        double[] own = new double[times.clusters()];
        for (int tie = 0; tie < ties.size(); tie++) {
            ties.checkStop();
            if (!counted.test(tie)) {
                continue;
            }
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                own[times.label(ties.entryInterval[entry])] += ties.entryWeight[entry];
            }
            for (int entry = ties.firstEntry[tie + 1];
                    ties.isAnswered(tie) && entry < ties.firstEntry[tie + 2];
                    entry++) {
                answers += 2 * ties.entryWeight[entry] * own[times.label(ties.entryInterval[entry])];
            }
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                int cluster = times.label(ties.entryInterval[entry]);
                if (own[cluster] > 0) {
                    double shared = ties.attendance.shared(ties.from[tie], ties.to[tie], runningRates[cluster]);
                    squares += own[cluster]
                            * (own[cluster] - crossTerms * shared * mean(ties.from[tie], ties.to[tie], cluster));

                    answers -= own[cluster] * crossTerms * shared * mean(ties.to[tie], ties.from[tie], cluster);

                    own[cluster] = 0;
                }
            }
        }
        if (ties.attendance.isConstant()) {
            // Ordered pairs meet each undirected pair twice.
            squares += productsOfMeans(false) / (ties.directed ? 1 : 2);
            answers += productsOfMeans(true);
        }
        return squares + (ties.directed ? Math.max(0, answers) : 0);
    }

    /** μ for each unit of the rate that two people share. */
    private double mean(int from, int to, int cluster) {
        return sends[from] * receives[to] * ratio(groups.label(from), groups.label(to), cluster);
    }

    private double ratio(int from, int to, int cluster) {
        return blocks.weight(from, to, cluster) / Math.max(ScoreTerms.NO_WEIGHT, blocks.expected(from, to, cluster));
    }

    /** Over all ordered pairs of people who are always there, the sum of μ times itself, or times the μ of the answer. */
    private double productsOfMeans(boolean ofAnswer) {
        double[] ofSenders = byGroup(person -> sends[person] * (ofAnswer ? receives : sends)[person]);
        double[] ofReceivers = byGroup(person -> receives[person] * (ofAnswer ? sends : receives)[person]);
        double[] withSelf = byGroup(person -> Math.pow(sends[person] * receives[person], 2));
        double sum = 0;
        for (int from = 0; from < groups.clusters(); from++) {
            for (int to = 0; to < groups.clusters(); to++) {
                for (int cluster = 0; cluster < times.clusters(); cluster++) {
                    sum += Math.pow(runningRates[cluster][1], 2)
                            * ratio(from, to, cluster)
                            * (ofAnswer ? ratio(to, from, cluster) : ratio(from, to, cluster))
                            * (ofSenders[from] * ofReceivers[to] - (from == to ? withSelf[from] : 0));
                }
            }
        }
        return sum;
    }

    private double[] byGroup(IntToDoubleFunction ofPerson) {
        double[] sums = new double[groups.clusters()];
        for (int person = 0; person < ties.people; person++) {
            sums[groups.label(person)] += ofPerson.applyAsDouble(person);
        }
        return sums;
    }
}
