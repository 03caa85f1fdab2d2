package org.tempoblock.simulation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.DataLimits;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.IntervalLengths;
import org.tempoblock.data.Provenance;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.message.InputException;
import org.tempoblock.selection.KeptTimes;
import org.tempoblock.settings.SettingType;
import org.tempoblock.stays.StayRule;
import org.tempoblock.stays.Stays;

/** Copies of real contacts from which one kind of structure has been removed by chance, and all else kept. */
public enum Shuffle {
    REWIRED(
            "everybody keeps their number of partners and every tie keeps its timeline, but who is tied to whom is chance"),
    SHIFTED(
            "every tie stays, but its timeline is rotated by a random offset of its own, so that no time differs from another");

    /** Enough for the ties to forget where they were. */
    private static final int SWAPS_PER_TIE = 20;

    private final String meaning;

    Shuffle(String meaning) {
        this.meaning = meaning;
    }

    /** What the copies keep and lose, as a clause that can follow "In a rewired copy". */
    public String meaning() {
        return meaning;
    }

    /** Refuses data for which a shuffled copy would be no fair comparison. */
    public static void checkSuits(Dataset dataset) {
        if (dataset.log().hasGatherings()) {
            throw new InputException("These contacts come from gatherings. Shuffling them pair by pair would break each"
                    + " gathering up, and any data would then look real beside the copies. Rely on the supported level,"
                    + " which allows for gatherings.");
        }
    }

    /** Shuffles the contacts that lie within the axis. The same seed gives the same copy. */
    public Dataset copy(Dataset dataset, TimeAxis axis, long seed) {
        return copy(dataset, axis, seed, () -> {});
    }

    /** The same, with a check that is run all along and may throw to stop the work. */
    public Dataset copy(Dataset dataset, TimeAxis axis, long seed, Runnable checkStop) {
        return copy(
                dataset,
                axis,
                seed,
                checkStop,
                (ties, random) -> this == REWIRED
                        ? rewired(dataset.log(), ties, random, checkStop)
                        : shifted(dataset.log(), ties.values(), axis, random, checkStop));
    }

    /** A rewired copy of the contacts behind some counts, in which nobody has a contact outside their stays. */
    public static Dataset rewiredWithin(Stays stays, Dataset dataset, Counts counts, long seed, Runnable checkStop) {
        Dataset counted = dataset.withLog(counts.log());
        return stays.rule() == StayRule.ALWAYS
                ? REWIRED.copy(counted, counts.axis(), seed, checkStop)
                : REWIRED.copy(
                        counted,
                        counts.axis(),
                        seed,
                        checkStop,
                        (ties, random) ->
                                new RewiringWithinStays(counts, stays, ties.values(), checkStop).rewire(random));
    }

    private Dataset copy(
            Dataset dataset,
            TimeAxis axis,
            long seed,
            Runnable checkStop,
            BiFunction<SortedMap<Long, List<Integer>>, UniformRandomProvider, ContactLog> shuffle) {
        ContactLog log = dataset.log();
        checkSuits(dataset);
        // The ties are in the order of their pairs, so that the order of the file's rows does not matter.
        SortedMap<Long, List<Integer>> ties = new TreeMap<>();
        for (int row = 0; row < log.rows(); row++) {
            checkStop.run();
            if (axis.firstInterval(log, row) <= axis.lastInterval(log, row)) {
                ties.computeIfAbsent(pair(log.source(row), log.target(row)), pair -> new ArrayList<>())
                        .add(row);
            }
        }

        ContactLog copy = shuffle.apply(ties, RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
        return new Dataset(
                dataset.name() + ", " + SettingType.word(this),
                copy,
                dataset.clock(),
                dataset.directed(),
                dataset.stamp(),
                dataset.suggestedDelta(),
                dataset.attributes(),
                Provenance.UNKNOWN);
    }

    /** Swaps the ends of random pairs of ties, unless that would tie two people twice, and then deals out the timelines. */
    private static ContactLog rewired(
            ContactLog log, SortedMap<Long, List<Integer>> ties, UniformRandomProvider random, Runnable checkStop) {
        long[] pairs = ties.keySet().stream().mapToLong(Long::longValue).toArray();
        Set<Long> taken = new HashSet<>(ties.keySet());
        for (long swap = 0; swap < (long) SWAPS_PER_TIE * pairs.length; swap++) {
            checkStop.run();
            int one = random.nextInt(pairs.length);
            int other = random.nextInt(pairs.length);
            boolean turned = random.nextBoolean();
            long first = pair(end(pairs[one], true), end(pairs[other], turned));
            long second = pair(end(pairs[one], false), end(pairs[other], !turned));
            if (first != second && isFree(first, taken) && isFree(second, taken)) {
                taken.remove(pairs[one]);
                taken.remove(pairs[other]);
                taken.addAll(List.of(first, second));
                pairs[one] = first;
                pairs[other] = second;
            }
        }
        ArraySampler.shuffle(random, pairs);
        ContactLog.Builder copy = new ContactLog.Builder();
        int tie = 0;
        for (List<Integer> rows : ties.values()) {
            checkStop.run();
            long pair = pairs[tie++];
            boolean turned = random.nextBoolean();
            for (int row : rows) {
                boolean lowerSends = (log.source(row) < log.target(row)) != turned;
                copy.add(
                        log.ids().get(end(pair, lowerSends)),
                        log.ids().get(end(pair, !lowerSends)),
                        log.time(row),
                        log.end(row),
                        log.weight(row));
            }
        }
        return copy.build();
    }

    /** Rotates each timeline within the span of the contacts, by whole steps of the file's clock and skipping the time that is left out. */
    private static ContactLog shifted(
            ContactLog log,
            Collection<List<Integer>> ties,
            TimeAxis axis,
            UniformRandomProvider random,
            Runnable checkStop) {
        KeptTimes times = axis.keptTimes();
        IntToDoubleFunction startOf = row -> times.withoutGaps(Math.max(log.time(row), axis.start(0)));
        IntToDoubleFunction endOf = row -> times.withoutGaps(Math.min(log.end(row), axis.end(axis.size() - 1)));
        double first = ties.stream()
                .flatMap(List::stream)
                .mapToDouble(startOf::applyAsDouble)
                .min()
                .orElseThrow();
        double last = ties.stream()
                .flatMap(List::stream)
                .mapToDouble(endOf::applyAsDouble)
                .max()
                .orElseThrow();
        double step = IntervalLengths.resolution(log);
        double span = Math.max(last - first + (log.hasSpells() ? 0 : step), Double.MIN_NORMAL);
        ContactLog.Builder copy = new ContactLog.Builder();
        for (List<Integer> rows : ties) {
            checkStop.run();
            double offset = random.nextDouble() * span;
            offset -= step > 0 ? offset % step : 0;
            for (int row : rows) {

                double start = first + (startOf.applyAsDouble(row) - first + offset) % span;
                double end = start + (endOf.applyAsDouble(row) - startOf.applyAsDouble(row));
                addWithGaps(copy, log, row, start, Math.max(start, Math.min(end, last)), axis);
                if (end > first + span) {
                    addWithGaps(copy, log, row, first, end - span, axis);
                }
            }
        }
        return copy.build();
    }

    private static void addWithGaps(
            ContactLog.Builder copy, ContactLog log, int row, double start, double end, TimeAxis axis) {
        KeptTimes times = axis.keptTimes();
        copy.add(
                log,
                row,
                times.withGaps(start, start == end ? axis.stamp() : TimeStamping.START),
                times.withGaps(end, start == end ? axis.stamp() : TimeStamping.END));
    }

    private static boolean isFree(long pair, Set<Long> taken) {
        return end(pair, true) != end(pair, false) && !taken.contains(pair);
    }

    private static long pair(int one, int other) {
        return (long) Math.min(one, other) * DataLimits.PEOPLE + Math.max(one, other);
    }

    private static int end(long pair, boolean lower) {
        return (int) (lower ? pair / DataLimits.PEOPLE : pair % DataLimits.PEOPLE);
    }
}
