package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.IntervalLengths;
import org.tempoblock.stays.Stay;
import org.tempoblock.stays.Stays;

/**
 * Stays in the form that the pair score sums over. Time is cut into spans, within each of which the same people are
 * there, and a piece is the part of a span in one interval. Sums over all pairs who were there together then follow from
 * sums over the people in each span, so nothing takes memory for each pair of people.
 */
final class Attendance {
    /** Where stays are short beside Δ, each interval is cut into steps, of which a usual stay has about so many. */
    private static final int STEPS_IN_A_STAY = 8;

    private static final int MOST_STEPS = 50_000;

    final int spans;

    /** For each person, the first span of each stay and the one after its last, in turn. */
    final int[][] edges;

    final int[] pieceSpan;
    final int[] pieceInterval;
    private final int[] pieceSteps;

    Attendance(Counts counts, Stays stays) {
        int steps = stepsInAnInterval(counts, stays);
        int[][] stepEdges = stepEdges(counts, stays, steps);
        int[] cuts = IntStream.concat(
                        IntStream.of(0, steps * counts.intervals()),
                        Arrays.stream(stepEdges).flatMapToInt(IntStream::of))
                .sorted()
                .distinct()
                .toArray();
        spans = cuts.length - 1;
        edges = Arrays.stream(stepEdges)
                .map(own -> IntStream.of(own)
                        .map(step -> Arrays.binarySearch(cuts, step))
                        .toArray())
                .toArray(int[][]::new);
        int[] starts = IntStream.concat(
                        IntStream.of(cuts),
                        IntStream.range(0, counts.intervals()).map(interval -> interval * steps))
                .sorted()
                .distinct()
                .toArray();
        pieceSpan = new int[starts.length - 1];
        pieceInterval = new int[pieceSpan.length];
        pieceSteps = new int[pieceSpan.length];
        for (int piece = 0, span = 0; piece < pieceSpan.length; piece++) {
            span += starts[piece] == cuts[span + 1] ? 1 : 0;
            pieceSpan[piece] = span;
            pieceInterval[piece] = starts[piece] / steps;
            pieceSteps[piece] = starts[piece + 1] - starts[piece];
        }
    }

    /** Whether everybody is there throughout. */
    boolean isConstant() {
        return spans == 1;
    }

    /** The most people who are ever there together. */
    double mostPresent() {
        return Arrays.stream(sumOverPeople(person -> 1)).max().orElseThrow();
    }

    /** For each span, the sum of a value over the people who are there. */
    double[] sumOverPeople(IntToDoubleFunction ofPerson) {
        double[] sums = new double[spans + 1];
        for (int person = 0; person < edges.length; person++) {
            double value = ofPerson.applyAsDouble(person);
            for (int at = 0; at < edges[person].length; at++) {
                sums[edges[person][at]] += at % 2 == 0 ? value : -value;
            }
        }
        for (int span = 1; span < spans; span++) {
            sums[span] += sums[span - 1];
        }
        return sums;
    }

    /** Before each span and after the last, the sum of a value over the pieces so far. */
    double[] runningSum(IntToDoubleFunction ofPiece) {
        double[] sums = new double[spans + 1];
        double sum = 0;
        for (int piece = 0; piece < pieceSpan.length; piece++) {
            sum += ofPiece.applyAsDouble(piece);
            sums[pieceSpan[piece] + 1] = sum;
        }
        return sums;
    }

    /** The part of a {@link #runningSum} for which two people were both there. They may be the same person. */
    double shared(int one, int other, double[] runningSum) {
        int[] first = edges[one];
        int[] second = edges[other];
        double sum = 0;
        for (int at = 0, otherAt = 0; at < first.length && otherAt < second.length; ) {
            int end = Math.min(first[at + 1], second[otherAt + 1]);
            sum += Math.max(0, runningSum[end] - runningSum[Math.max(first[at], second[otherAt])]);
            if (end == first[at + 1]) {
                at += 2;
            } else {
                otherAt += 2;
            }
        }
        return sum;
    }

    /**
     * For each piece, what the activities of a sender and a receiver who are there must be multiplied by, so that all such
     * pairs of two different people together make up each interval's volume.
     */
    double[] rates(double[] sends, double[] receives, double[] volumes) {
        double[] sending = sumOverPeople(person -> sends[person]);
        double[] receiving = sumOverPeople(person -> receives[person]);
        double[] withSelf = sumOverPeople(person -> sends[person] * receives[person]);
        double[] people = sumOverPeople(person -> 1);
        IntUnaryOperator stepsWithPairs = piece -> people[pieceSpan[piece]] > 1 ? pieceSteps[piece] : 0;
        double[] products = new double[volumes.length];
        for (int piece = 0; piece < pieceSpan.length; piece++) {
            int span = pieceSpan[piece];
            products[pieceInterval[piece]] +=
                    stepsWithPairs.applyAsInt(piece) * (sending[span] * receiving[span] - withSelf[span]);
        }
        return IntStream.range(0, pieceSpan.length)
                .mapToDouble(piece -> products[pieceInterval[piece]] > 0
                        ? stepsWithPairs.applyAsInt(piece)
                                * volumes[pieceInterval[piece]]
                                / products[pieceInterval[piece]]
                        : 0)
                .toArray();
    }

    private static int stepsInAnInterval(Counts counts, Stays stays) {
        double[] lengths = IntStream.range(0, counts.people())
                .mapToObj(stays::of)
                .flatMap(List::stream)
                .mapToDouble(stay -> stay.end() - stay.start())
                .sorted()
                .toArray();
        double usual = lengths.length == 0 ? 0 : lengths[lengths.length / 2];
        double step = Math.max(usual / STEPS_IN_A_STAY, IntervalLengths.resolution(counts.log()));
        return usual == 0
                ? 1
                : (int) Math.max(1, Math.min(counts.axis().delta() / step, (double) MOST_STEPS / counts.intervals()));
    }

    /** As {@link #edges}, in steps. */
    private static int[][] stepEdges(Counts counts, Stays stays, int steps) {
        TimeAxis axis = counts.axis();
        ToIntBiFunction<Integer, Double> step = (interval, time) -> interval * steps
                + Math.max(0, Math.min(steps - 1, (int)
                        (steps * (time - axis.start(interval)) / (axis.end(interval) - axis.start(interval)))));
        int[][] edges = new int[counts.people()][];
        BitSet there = new BitSet();
        for (int person = 0; person < edges.length; person++) {
            there.clear();
            for (Stay stay : stays.withStrayContacts(person)) {
                there.set(
                        step.applyAsInt(stay.firstInterval(), stay.start()),
                        step.applyAsInt(stay.lastInterval(), stay.end()) + 1);
            }
            IntStream.Builder own = IntStream.builder();
            for (int start = there.nextSetBit(0); start >= 0; start = there.nextSetBit(there.nextClearBit(start))) {
                own.add(start).add(there.nextClearBit(start));
            }
            edges[person] = own.build().toArray();
        }
        return edges;
    }
}
