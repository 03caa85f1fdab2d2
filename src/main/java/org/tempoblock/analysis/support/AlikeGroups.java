package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.tempoblock.model.MoveScore;
import org.tempoblock.model.Partition;
import org.tempoblock.model.TableLog;

/**
 * Finds faint groups by taking them to be alike: all meet their own people at one multiple of what is expected, and other people at
 * another. With two multiples to fit, and not one for each pair of groups, chance has far less room to make a pattern.
 *
 * <p>From random groups, each person in turn draws a group by its likelihood. For the first third of the sweeps the ratio of the two
 * multiples is guessed, and after that it is measured. A person ends where they were most often in the last third, which places
 * more people rightly than the single likeliest labels do.
 */
final class AlikeGroups implements MoveScore {
    private static final int SWEEPS = 45;
    private static final double GUESSED_CONTRAST = 6;
    private static final int TRIES = 2;

    /** The search ends after so many numbers of groups in a row that brought nothing. */
    private static final int MOST_FAILURES = 2;

    /** People times groups. It keeps the search to seconds, and leaves many groups among many people to the other steps. */
    private static final int MOST_WORK_PER_SWEEP = 50_000;

    private static final int LEFT_OUT = -1;

    private final Ties ties;
    private final double dispersion;
    private final int[] labels;
    private final Opportunities opportunities;
    private final double[] gains;

    // The weight that this sweep has seen so far inside groups and across them, and what was expected there.
    private double inside;
    private double expectedInside;
    private double across;
    private double expectedAcross;

    // Of the two multiples, the logarithm of their ratio, and their difference.
    private double logContrast;
    private double difference;

    private AlikeGroups(Ties ties, int[] people, int groups, double dispersion) {
        this.ties = ties;
        this.dispersion = dispersion;
        labels = new int[ties.people];
        Arrays.fill(labels, LEFT_OUT);
        gains = new double[groups];
        opportunities = new Opportunities(ties, groups, Partition.single(ties.intervals), dispersion);
        for (int at = 0; at < people.length; at++) {
            move(people[at], at % groups);
        }
    }

    /** Tries more and more groups of everybody, and returns those with the most evidence; one group if it finds no others. */
    static Partition best(Ties ties, int fewest, int most, double dispersion) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        int[] everybody = IntStream.range(0, ties.people).toArray();
        Partition allTimes = Partition.single(ties.intervals);
        Partition best = Partition.single(ties.people);
        double bestEvidence = Double.NEGATIVE_INFINITY;
        double lowest = dispersion;
        for (int count = fewest, failures = 0;
                count <= Math.min(most, MOST_WORK_PER_SWEEP / ties.people) && failures < MOST_FAILURES;
                count += 1 + count / 6) {
            failures++;
            for (int attempt = 0; attempt < TRIES; attempt++) {
                Partition found = among(everybody, count, ties, lowest, random);
                if (found.clusters() > 1 && GroupScore.evidence(ties, found, allTimes, lowest) > bestEvidence) {
                    best = found;
                    failures = 0;
                    // What these groups explain is no longer noise.
                    lowest = Math.min(lowest, TieDispersion.ofGroups(ties, found, allTimes));
                    bestEvidence = GroupScore.evidence(ties, found, allTimes, lowest);
                }
            }
        }
        return best;
    }

    /** Sorts some people into at most so many groups by their ties with each other, and returns their labels in the order given. */
    static Partition among(int[] people, int count, Ties ties, double dispersion, UniformRandomProvider random) {
        AlikeGroups groups = new AlikeGroups(ties, ArraySampler.shuffle(random, people.clone()), count, dispersion);
        int[][] visits = new int[people.length][count];
        // The highest of gains with Gumbel noise is a draw from their softmax.
        ZigguratSampler exponential = ZigguratSampler.Exponential.of(random);
        IntToDoubleFunction gumbel = group -> -TableLog.of(exponential.sample() + Double.MIN_NORMAL);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int at = 0; at < people.length; at++) {
                // The first sweep only measures.
                groups.moveToBest(people[at], Double.NEGATIVE_INFINITY, sweep == 0 ? NO_NOISE : gumbel, 0);
                visits[at][groups.label(people[at])] += 3 * sweep >= 2 * SWEEPS ? 1 : 0;
            }
            groups.measureMultiples(3 * sweep < SWEEPS);
        }
        return Partition.of(Arrays.stream(visits)
                .mapToInt(own -> IntStream.range(0, count)
                        .reduce((best, group) -> own[group] > own[best] ? group : best)
                        .orElseThrow())
                .toArray());
    }

    @Override
    public int label(int person) {
        return labels[person];
    }

    @Override
    public double[] gains(int person, double floor) {
        ties.checkStop();
        int own = labels[person];
        opportunities.count(person, own, -1);
        opportunities.measure(person);
        Arrays.fill(gains, 0);
        for (int at = ties.firstTouching[person]; at < ties.firstTouching[person + 1]; at++) {
            int tie = ties.touching[at];
            int group = labels[ties.from[tie] == person ? ties.to[tie] : ties.from[tie]];
            if (group != LEFT_OUT) {
                gains[group] += ties.weight(tie) / dispersion;
            }
        }
        for (int group = 0; group < gains.length; group++) {
            double expected = opportunities.sending[group] + (ties.directed ? opportunities.receiving[group] : 0);
            if (group == own) {
                inside += gains[group];
                expectedInside += expected;
            } else {
                across += gains[group];
                expectedAcross += expected;
            }
            gains[group] = logContrast * gains[group] - difference * expected;
        }
        double staying = gains[own];
        Arrays.setAll(gains, group -> gains[group] - staying);
        return gains;
    }

    @Override
    public int judged() {
        return gains.length;
    }

    @Override
    public int judged(int rank) {
        return rank;
    }

    @Override
    public void move(int person, int group) {
        labels[person] = group;
        opportunities.count(person, group, 1);
    }

    private void measureMultiples(boolean guessed) {
        double between = guessed
                ? (inside + across + 1) / (GUESSED_CONTRAST * expectedInside + expectedAcross + 1)
                : (across + 1) / (expectedAcross + 1);
        double within = guessed ? GUESSED_CONTRAST * between : (inside + 1) / (expectedInside + 1);
        logContrast = TableLog.of(within / between);
        difference = within - between;
        inside = expectedInside = across = expectedAcross = 0;
    }
}
