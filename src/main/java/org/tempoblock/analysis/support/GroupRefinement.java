package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.tempoblock.model.MoveScore;

/**
 * Improves groups under the pair score, in three ways.
 *
 * <ol>
 *   <li>Each person in turn moves to the group that suits them best, until nobody moves.
 *   <li>Each group in turn is dissolved, its people going to their next best groups. That is kept unless the score
 *       falls by enough to show that the group holds.
 *   <li>While a slot is free, each group in turn is halved at random, and its people move between the halves. That is
 *       kept if the score gains clearly.
 * </ol>
 */
final class GroupRefinement implements MoveScore {

    private static final double TOLERANCE = 1e-6;
    private static final int MOST_PASSES = 8;

    /** A pass that gains no more than this has moved only a few people who could as well have stayed. */
    private static final double SETTLED_GAIN_PER_PERSON = 0.003;

    private static final int SPLIT_ATTEMPTS = 2;

    /** Random halves of a larger group are much alike, so one attempt tells. */
    private static final int LARGE_GROUP = 100;

    /** Only so many other groups are judged exactly for a person. */
    private static final int MOST_RIVALS = 6;

    private static final double MOST_ROUGH_GAP_OF_A_RIVAL = 12;
    private static final double NO_FLOOR = Double.NEGATIVE_INFINITY;

    private final GroupScore score;
    private final int[] everybody;
    private final double[] gains;

    /** Gives the other groups that the lifted person may join, from their own. */
    private IntFunction<int[]> rivalsOf = this::rivals;

    private int[] rivals = new int[0];

    /** The groups must stay the same for every seed that finds the same fit, so this seed is a constant. */
    private final UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);

    GroupRefinement(GroupScore score, int people) {
        this.score = score;
        everybody = IntStream.range(0, people).toArray();
        gains = new double[score.slots()];
    }

    @Override
    public int label(int person) {
        return score.label(person);
    }

    @Override
    public double[] gains(int person, double floor) {
        score.lift(person);
        rivals = rivalsOf.apply(label(person));
        double staying = rivals.length == 0 ? 0 : score.gain(label(person));
        gains[label(person)] = 0;
        for (int rival : rivals) {
            gains[rival] = score.gain(rival) - staying;
        }
        return gains;
    }

    @Override
    public int judged() {
        return rivals.length;
    }

    @Override
    public int judged(int rank) {
        return rivals[rank];
    }

    @Override
    public void move(int person, int slot) {
        score.put(person, slot);
    }

    /** Makes one round of all three steps, and returns whether a group was dissolved or split. */
    boolean improve() {
        settle(everybody);
        boolean changed = false;
        for (int slot = 0; slot < score.slots(); slot++) {
            changed |= score.size(slot) > 0 && score.groups() > 1 && dissolve(slot);
        }
        for (int slot = 0; slot < score.slots(); slot++) {
            changed |= score.size(slot) > 1 && score.groups() < score.slots() && split(slot);
        }
        if (changed) {
            settle(everybody);
        }
        return changed;
    }

    /** For each person, the softmax of the gains of their own group against its rivals. */
    double[] confidence() {
        double[] confidence = new double[everybody.length];
        for (int person : everybody) {
            gains(person, NO_FLOOR);
            move(person, label(person));
            confidence[person] = 1
                    / (1
                            + Arrays.stream(rivals)
                                    .mapToDouble(rival -> Math.exp(gains[rival]))
                                    .sum());
        }
        return confidence;
    }

    /** For each person, the other group that would suit them best; their own if they were never there with another. */
    int[] nextBest() {
        rivalsOf = own -> ranked(own, score.roughGains(), NO_FLOOR);
        int[] next = new int[everybody.length];
        for (int person : everybody) {
            gains(person, NO_FLOOR);
            move(person, label(person));
            next[person] = IntStream.of(rivals)
                    .reduce((best, rival) -> gains[rival] > gains[best] ? rival : best)
                    .orElse(label(person));
        }
        rivalsOf = this::rivals;
        return next;
    }

    /** Gives up once the loss so far is more than the group's labels and blocks could cost. */
    private boolean dissolve(int slot) {
        int[] members = score.members(slot);
        double mostToRegain = score.mostCostOfAGroup(members.length);
        double gain = 0;
        for (int person : members) {
            score.lift(person);
            int[] others = ranked(slot, score.roughGains(), NO_FLOOR);
            gain += score.putWithGain(person, others.length == 0 ? slot : others[0]);
            if (others.length == 0 || gain < -mostToRegain) {
                gain = Double.NEGATIVE_INFINITY;
                break;
            }
        }
        if (gain <= -Thresholds.LEAST_GAIN) {
            score.putAll(members, slot);
        }
        return gain > -Thresholds.LEAST_GAIN;
    }

    private boolean split(int slot) {
        int[] members = score.members(slot);
        int free = IntStream.range(0, score.slots())
                .filter(other -> score.size(other) == 0)
                .findFirst()
                .orElseThrow();
        for (int attempt = 0; attempt < (members.length > LARGE_GROUP ? 1 : SPLIT_ATTEMPTS); attempt++) {
            ArraySampler.shuffle(random, members);
            double gain = score.putAllWithGain(Arrays.copyOf(members, members.length / 2), free);
            rivalsOf = own -> new int[] {own == slot ? free : slot};
            gain += settle(members);
            rivalsOf = this::rivals;
            if (gain > Thresholds.CLEAR_GAIN) {
                return true;
            }
            score.putAll(members, slot);
        }
        return false;
    }

    /** Moves people to their best rival group until none gains by it. */
    void settle() {
        settle(everybody);
    }

    /** Returns the whole gain. */
    private double settle(int[] people) {
        double total = 0;
        double gained = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < MOST_PASSES && gained > SETTLED_GAIN_PER_PERSON * people.length; pass++) {
            gained = 0;
            for (int person : people) {
                gained += moveToBest(person, 0, NO_NOISE, TOLERANCE);
            }
            total += gained;
        }
        return total;
    }

    /** The other groups that the lifted person might join. */
    private int[] rivals(int own) {
        double[] rough = score.roughGains();
        return ranked(own, rough, rough[own] - MOST_ROUGH_GAP_OF_A_RIVAL);
    }

    /** The best few of the other groups whose rough gain is above a bound, the best first. */
    private static int[] ranked(int own, double[] rough, double bound) {
        int[] best = new int[MOST_RIVALS + 1];
        int count = 0;
        for (int slot = 0; slot < rough.length; slot++) {
            if (slot != own && rough[slot] > bound) {
                int at = count;
                for (; at > 0 && rough[best[at - 1]] < rough[slot]; at--) {
                    best[at] = best[at - 1];
                }
                best[at] = slot;
                count = Math.min(MOST_RIVALS, count + 1);
            }
        }
        return Arrays.copyOf(best, count);
    }
}
