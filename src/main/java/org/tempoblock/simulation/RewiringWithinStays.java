package org.tempoblock.simulation;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.DataLimits;
import org.tempoblock.data.IdOrder;
import org.tempoblock.model.TableLog;
import org.tempoblock.stays.Stay;
import org.tempoblock.stays.Stays;

/**
 * Rewires ties without moving anybody to a time at which they were absent. Two ties swap one person each, if each of those
 * was there for the whole timeline of the other's tie, and no two people are then tied twice.
 *
 * <p>A timeline that keeps to the short time which two people share would be unlikely for two who share much more. Handing it over
 * freely would move ties from between shifts to within them, and so make groups. A swap is therefore accepted by Metropolis's rule, as
 * if each meeting fell anywhere in its pair's shared time.
 */
final class RewiringWithinStays {
    /** Most swaps may be refused, so more are tried than where everybody is always there. */
    private static final int TRIES_PER_TIE = 200;

    /** By then a tie has changed an end some twenty times. */
    private static final int ENOUGH_SWAPS_PER_TIE = 10;

    private final ContactLog log;
    private final Runnable checkStop;

    /** For each person of the log, the start and the end of each stay in turn. */
    private final double[][] stayTimes;

    /** The rows of each tie, with the ties in the order of their first contacts. */
    private final int[][] timelines;

    /** For each tie, the start and the end of each contact in turn, as far as it lies within the axis. */
    private final double[][] contactTimes;

    /** For each tie, the number of intervals in which it has a contact. */
    private final long[] meetings;

    private final double delta;

    /** Two people for each tie: those who now stand for its lower and its higher number. */
    private final int[] ends;

    private final Set<Long> taken = new HashSet<>();

    RewiringWithinStays(Counts counts, Stays stays, Collection<List<Integer>> ties, Runnable checkStop) {
        this.checkStop = checkStop;
        log = counts.log();
        TimeAxis axis = counts.axis();
        stayTimes = log.ids().stream()
                .map(id -> Collections.binarySearch(counts.ids(), id, IdOrder::compare))
                .map(person -> person < 0 ? List.<Stay>of() : stays.withStrayContacts(person))
                .map(own -> own.stream()
                        .flatMapToDouble(stay -> DoubleStream.of(stay.start(), stay.end()))
                        .toArray())
                .toArray(double[][]::new);
        timelines = ties.stream()
                .map(rows -> rows.stream()
                        .sorted(Comparator.comparingDouble(log::time))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .sorted(Comparator.comparingDouble(rows -> log.time(rows[0])))
                .toArray(int[][]::new);
        contactTimes = Stream.of(timelines).map(rows -> times(rows, axis)).toArray(double[][]::new);
        meetings = Stream.of(timelines)
                .mapToLong(rows -> IntStream.of(rows)
                        .map(row -> axis.firstInterval(log, row))
                        .distinct()
                        .count())
                .toArray();
        delta = axis.delta();
        ends = Stream.of(timelines)
                .flatMapToInt(rows ->
                        IntStream.of(log.source(rows[0]), log.target(rows[0])).sorted())
                .toArray();
        IntStream.range(0, timelines.length).forEach(tie -> taken.add(pair(ends[2 * tie], ends[2 * tie + 1])));
    }

    ContactLog rewire(UniformRandomProvider random) {
        long swapsLeft = (long) ENOUGH_SWAPS_PER_TIE * timelines.length;
        for (long attempt = 0; attempt < (long) TRIES_PER_TIE * timelines.length && swapsLeft > 0; attempt++) {
            checkStop.run();
            int one = random.nextInt(ends.length);
            // Ties that begin close together can most often swap, so near ones are tried as well as far ones.
            int reach = Math.max(2, ends.length >> random.nextInt(8));
            swapsLeft -= swap(one, Math.floorMod(one + random.nextInt(-reach, reach + 1), ends.length), random) ? 1 : 0;
        }
        ContactLog.Builder copy = new ContactLog.Builder();
        for (int tie = 0; tie < timelines.length; tie++) {
            checkStop.run();
            for (int row : timelines[tie]) {
                int source = 2 * tie + (log.source(row) < log.target(row) ? 0 : 1);
                copy.add(
                        log.ids().get(ends[source]),
                        log.ids().get(ends[source ^ 1]),
                        log.time(row),
                        log.end(row),
                        log.weight(row));
            }
        }
        return copy.build();
    }

    private boolean swap(int one, int other, UniformRandomProvider random) {
        int first = ends[one];
        int second = ends[other];
        if (isFree(second, one)
                && isFree(first, other)
                && wasThere(second, one / 2)
                && wasThere(first, other / 2)
                && TableLog.of(1 - random.nextDouble()) <= logOdds(second, one) + logOdds(first, other)) {
            taken.remove(pair(first, ends[one ^ 1]));
            taken.remove(pair(second, ends[other ^ 1]));
            taken.add(pair(second, ends[one ^ 1]));
            taken.add(pair(first, ends[other ^ 1]));
            ends[one] = second;
            ends[other] = first;
            return true;
        }
        return false;
    }

    /** How much likelier a tie's timeline is with another person at one of its ends. */
    private double logOdds(int person, int end) {
        return meetings[end / 2]
                * TableLog.of(sharedTime(ends[end], ends[end ^ 1]) / sharedTime(person, ends[end ^ 1]));
    }

    /** It is at least one interval, since a meeting takes one. */
    private double sharedTime(int one, int other) {
        double[] own = stayTimes[one];
        double[] others = stayTimes[other];
        double shared = 0;
        for (int stay = 0; stay < own.length; stay += 2) {
            for (int at = 0; at < others.length; at += 2) {
                shared += Math.max(0, Math.min(own[stay + 1], others[at + 1]) - Math.max(own[stay], others[at]));
            }
        }
        return Math.max(delta, shared);
    }

    private boolean isFree(int person, int end) {
        return person != ends[end ^ 1] && !taken.contains(pair(person, ends[end ^ 1]));
    }

    private boolean wasThere(int person, int tie) {
        double[] stays = stayTimes[person];
        double[] contacts = contactTimes[tie];
        for (int contact = 0; contact < contacts.length; contact += 2) {
            int stay = 0;
            while (stay < stays.length
                    && (contacts[contact] < stays[stay] || stays[stay + 1] < contacts[contact + 1])) {
                stay += 2;
            }
            if (stay == stays.length) {
                return false;
            }
        }
        return true;
    }

    private double[] times(int[] rows, TimeAxis axis) {
        checkStop.run();
        double[] times = new double[2 * rows.length];
        for (int at = 0; at < rows.length; at++) {
            times[2 * at] = Math.max(log.time(rows[at]), axis.start(0));
            times[2 * at + 1] = Math.min(log.end(rows[at]), axis.end(axis.size() - 1));
        }
        return times;
    }

    private static long pair(int one, int other) {
        return (long) Math.min(one, other) * DataLimits.PEOPLE + Math.max(one, other);
    }
}
