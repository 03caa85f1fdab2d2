package org.tempoblock.analysis.support;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.KeySort;
import org.tempoblock.model.Partition;
import org.tempoblock.stays.Stays;

/**
 * The counts as ties with timelines, weighed so that a pair whose counts sum to n weighs √n in all, or its fourth root where people come and go. In directed data a
 * pair has up to two ties, which share that weight. Memory follows the non-zero counts.
 */
final class Ties {
    // Enough to number the most cells that are accepted, and twice the most people.
    private static final int CELL_BITS = 26;
    private static final int END_BITS = 18;

    final boolean directed;
    final int people;
    final int intervals;

    /** The two ends of each tie. The ties of one pair stand side by side. */
    final int[] from;

    final int[] to;

    /** A tie's timeline is its entries, from its first entry up to the first entry of the next tie. */
    final int[] firstEntry;

    final int[] entryInterval;
    final float[] entryWeight;
    private final double[] tieWeight;

    /** The weight that each person sends and receives. When undirected, both are the person's whole weight. */
    final double[] sent;

    final double[] received;

    /** The weight in each interval, and in all. */
    final double[] volume;

    final double total;

    /** The ties that touch a person are {@code touching[firstTouching[person]]} up to those of the next person. */
    final int[] firstTouching;

    final int[] touching;

    /** The least dispersion that gatherings allow, for groups and for time clusters; 0 without gatherings. */
    final double groupFloor;

    final double timeFloor;

    /** Whether the most sociable have nearly all met each other. */
    final boolean saturated;

    final Stays stays;
    final Attendance attendance;
    final Expectation expectation;

    /** A pair whose counts sum to n weighs n to this power. */
    private final double power;

    private final BooleanSupplier stop;

    private @Nullable BlockWeights lastSummed;

    Ties(Counts counts, Stays stays) {
        this(counts, stays, () -> false);
    }

    /** Throws a {@link CancellationException} once told to stop, and so does {@link #checkStop} later. */
    Ties(Counts counts, Stays stays, BooleanSupplier stop) {
        this.stop = stop;
        this.stays = stays;
        attendance = new Attendance(counts, stays);
        directed = counts.directed();
        people = counts.people();
        intervals = counts.intervals();
        long[] keys = cellsByPair(counts);
        firstEntry = firstOfEachTie(keys);
        checkStop();
        from = new int[firstEntry.length - 1];
        to = new int[from.length];
        for (int tie = 0; tie < from.length; tie++) {
            int lower = end(keys[firstEntry[tie]], CELL_BITS + END_BITS);
            int higherAndDirection = end(keys[firstEntry[tie]], CELL_BITS);
            from[tie] = higherAndDirection % 2 == 0 ? lower : higherAndDirection / 2;
            to[tie] = higherAndDirection % 2 == 0 ? higherAndDirection / 2 : lower;
        }
        entryInterval = intervalsOf(keys, counts);
        firstTouching = new int[people + 1];
        touching = listTouching();
        saturated = Saturation.isReached(this);
        power = attendance.isConstant() || saturated ? 0.5 : Thresholds.POWER_UNDER_STAYS;
        entryWeight = weights(counts, keys);
        checkStop();
        if (!attendance.isConstant()) {
            discountShortOverlaps(counts);
        }

        sent = new double[people];
        received = directed ? new double[people] : sent;
        volume = new double[intervals];
        tieWeight = new double[size()];
        double perPerson = 0;
        double perEvent = 0;
        for (int tie = 0; tie < size(); tie++) {
            checkStop();
            for (int entry = firstEntry[tie]; entry < firstEntry[tie + 1]; entry++) {
                double weight = entryWeight[entry];
                tieWeight[tie] += weight;
                sent[from[tie]] += weight;
                received[to[tie]] += weight;
                volume[entryInterval[entry]] += weight;
                // A gathering of n gives each person n − 1 records at once, and its interval n(n − 1)/2. One message to
                // n − 1 people gives its interval n − 1.
                double others = counts.gatheringSize(cell(keys[entry])) - 1;
                if (others > 1) {
                    double ofRecords = weight * weight / counts.value(cell(keys[entry])) * others;
                    perPerson += ofRecords;
                    perEvent += ofRecords * (directed ? 1 : (others + 1) / 2);
                }
            }
        }
        total = Arrays.stream(volume).sum();
        groupFloor = perPerson / total;
        timeFloor = perEvent / total;

        expectation = new Expectation(attendance, sent, received, volume, directed);
    }

    void checkStop() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    BlockWeights byBlock(Partition groups, Partition times) {
        if (lastSummed == null || !lastSummed.serves(groups, times)) {
            lastSummed = new BlockWeights(this, groups, times);
        }
        return lastSummed;
    }

    int size() {
        return from.length;
    }

    /** The first interval that has a record. */
    int firstObserved() {
        return observed().min().orElseThrow();
    }

    int lastObserved() {
        return observed().max().orElseThrow();
    }

    private IntStream observed() {
        return IntStream.range(0, intervals).filter(interval -> volume[interval] > 0);
    }

    /** In directed data, a partner in both directions counts twice. */
    int partners(int person) {
        return firstTouching[person + 1] - firstTouching[person];
    }

    /** The number of partners of the person who has so large a share of the people below them. */
    int partnersAtRank(double share) {
        return IntStream.range(0, people).map(this::partners).sorted().toArray()[(int) (share * (people - 1))];
    }

    double weight(int tie) {
        return tieWeight[tie];
    }

    /** Whether the tie after this one is the same pair in the other direction. */
    boolean isAnswered(int tie) {
        return tie + 1 < size() && from[tie + 1] == to[tie] && to[tie + 1] == from[tie];
    }

    private float[] weights(Counts counts, long[] keys) {
        float[] weights = new float[keys.length];
        for (int tie = 0; tie < size(); tie += isAnswered(tie) ? 2 : 1) {
            checkStop();
            int end = firstEntry[tie + (isAnswered(tie) ? 2 : 1)];
            double sum = 0;
            for (int entry = firstEntry[tie]; entry < end; entry++) {
                weights[entry] =
                        (float) (counts.value(cell(keys[entry])) / (counts.gatheringSize(cell(keys[entry])) - 1));
                sum += weights[entry];
            }
            // Less than one whole meeting is not scaled up.
            double divisor = StrictMath.pow(Math.max(1, sum), 1 - power);
            for (int entry = firstEntry[tie]; entry < end; entry++) {
                weights[entry] = (float) (weights[entry] / divisor);
            }
        }
        return weights;
    }

    /**
     * A root grows more slowly than the time that a pair shares, so pairs who share little time would seem to seek each other.
     * Each weight is therefore multiplied by a power of the pair's overlap, such that it grows in proportion. How fast the roots
     * grow is measured, by how much they would lose without each one of their meetings.
     */
    private void discountShortOverlaps(Counts counts) {
        double lost = 0;
        double all = 0;
        for (int tie = 0; tie < size(); tie += isAnswered(tie) ? 2 : 1) {
            checkStop();
            int end = firstEntry[tie + (isAnswered(tie) ? 2 : 1)];
            double root = IntStream.range(firstEntry[tie], end)
                    .mapToDouble(entry -> entryWeight[entry])
                    .sum();
            for (int entry = firstEntry[tie]; entry < end; entry++) {
                lost += root <= 1
                        ? entryWeight[entry]
                        : root * (1 - StrictMath.pow(Math.max(0, 1 - entryWeight[entry] / root), power));
            }
            all += root;
        }
        double shortfall = Math.max(0, 1 - lost / all);
        double[] alike = DoubleStream.generate(() -> 1).limit(people).toArray();
        double[] rates = attendance.rates(
                alike,
                alike,
                IntStream.range(0, intervals).mapToDouble(counts::volume).toArray());
        double[] chance = attendance.runningSum(piece -> rates[piece]);
        for (int tie = 0; tie < size(); tie++) {
            checkStop();
            double shared = attendance.shared(from[tie], to[tie], chance);
            double overlap = shared
                    / Math.sqrt(attendance.shared(from[tie], from[tie], chance)
                            * attendance.shared(to[tie], to[tie], chance));
            float discount = shared > 0 ? (float) StrictMath.pow(overlap, shortfall) : 1;
            for (int entry = firstEntry[tie]; entry < firstEntry[tie + 1]; entry++) {
                entryWeight[entry] *= discount;
            }
        }
    }

    /** Each cell under a key that holds its lower person, its higher one and its direction, in the order of those and of time. */
    private long[] cellsByPair(Counts counts) {
        int[] next = new int[people + 1];
        for (int cell = 0; cell < counts.cells(); cell++) {
            next[Math.min(counts.source(cell), counts.target(cell)) + 1]++;
        }
        Arrays.parallelPrefix(next, Integer::sum);
        checkStop();
        long[] keys = new long[counts.cells()];
        for (int cell = 0; cell < keys.length; cell++) {
            int lower = Math.min(counts.source(cell), counts.target(cell));
            int higherAndDirection =
                    counts.source(cell) == lower ? 2 * counts.target(cell) : 2 * counts.source(cell) + 1;
            keys[next[lower]++] = ((((long) lower << END_BITS) | higherAndDirection) << CELL_BITS) | cell;
        }
        KeySort byHigher = new KeySort(END_BITS, 2 * people);
        for (int lower = 0, first = 0; lower < people; first = next[lower++]) {
            checkStop();
            byHigher.sort(keys, first, next[lower], CELL_BITS);
        }
        return keys;
    }

    private static int[] firstOfEachTie(long[] keys) {
        IntStream.Builder first = IntStream.builder().add(0);
        for (int at = 1; at < keys.length; at++) {
            if (keys[at] >> CELL_BITS != keys[at - 1] >> CELL_BITS) {
                first.add(at);
            }
        }
        return first.add(keys.length).build().toArray();
    }

    private static int[] intervalsOf(long[] keys, Counts counts) {
        int[] ofCell = new int[keys.length];
        for (int interval = 0; interval < counts.intervals(); interval++) {
            Arrays.fill(ofCell, counts.firstCell(interval), counts.firstCell(interval + 1), interval);
        }
        int[] ofKey = new int[keys.length];
        for (int at = 0; at < keys.length; at++) {
            ofKey[at] = ofCell[cell(keys[at])];
        }
        return ofKey;
    }

    private static int cell(long key) {
        return (int) key & ((1 << CELL_BITS) - 1);
    }

    private static int end(long key, int bit) {
        return (int) (key >> bit) & ((1 << END_BITS) - 1);
    }

    /** Lists each tie under both of its people, and fills in {@link #firstTouching}. */
    private int[] listTouching() {
        for (int tie = 0; tie < size(); tie++) {
            firstTouching[from[tie] + 1]++;
            firstTouching[to[tie] + 1]++;
        }
        Arrays.parallelPrefix(firstTouching, Integer::sum);
        checkStop();
        int[] next = firstTouching.clone();
        int[] listed = new int[2 * size()];
        for (int tie = 0; tie < size(); tie++) {
            listed[next[from[tie]]++] = tie;
            listed[next[to[tie]]++] = tie;
        }
        return listed;
    }
}
