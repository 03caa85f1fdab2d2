package org.tempoblock.naming;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.model.LabelStretches;
import org.tempoblock.model.Partition;
import org.tempoblock.text.Phrases;

/**
 * Says in a few words when a time cluster occurs: in one stretch, at the same hours of each day, or at weekends. Where
 * no such pattern holds most of its intervals, it claims none.
 */
final class TimeClusterHours {
    /** The shares of a time cluster's intervals that a pattern must hold: for a name, and for a sentence that says "mostly". */
    static final double ALL = 1;

    static final double MOST = 0.8;

    private static final LocalTime DUSK = LocalTime.of(20, 0);
    private static final int NIGHT_HOURS = 12;

    /** What an interval of another cluster costs a window, where one of its own earns 1. */
    private static final double COST_OF_OTHERS = 0.75;

    private static final int MOST_WINDOWS = 3;
    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    /** The places from the first to the last, among the intervals or among the times of day. */
    private record TimeWindow(int first, int last) {}

    private final Counts counts;
    private final Partition times;
    private final Clock clock;
    private final double deltaSeconds;

    /** The wall clock at the start of each interval; empty when the data does not tell the time of day. */
    private final List<LocalDateTime> starts;

    TimeClusterHours(Counts counts, Partition times) {
        this.counts = counts;
        this.times = times;
        clock = counts.axis().clock();
        deltaSeconds = counts.axis().delta() * clock.unitSeconds();

        starts = IntStream.range(0, clock.knowsTimeOfDay() ? counts.intervals() : 0)
                .mapToObj(interval ->
                        clock.dateTime(counts.axis().start(interval)).toLocalDateTime())
                .toList();
    }

    /** One pattern, short enough for a name: "Mon 09:15–14:00", "13:00–14:30" or "weekends". */
    Optional<String> brief(int cluster, double share) {
        return stretches(cluster, 1, share).or(() -> hours(cluster, 1, share)).or(() -> weekends(cluster, share));
    }

    /** Up to three patterns, for a sentence: "mostly 10:00–10:30 and 15:00–15:30". */
    Optional<String> phrase(int cluster) {
        List<LabelStretches.Stretch> all = stretchesOf(cluster);
        if (all.size() <= 2) {
            return Optional.of(Phrases.listed(all.stream()
                    .map(stretch -> span(stretch.first(), stretch.last()))
                    .toList()));
        }
        return brief(cluster, MOST)
                .or(() -> hours(cluster, MOST_WINDOWS, MOST))
                .or(() -> stretches(cluster, MOST_WINDOWS, MOST))
                .map(pattern -> "mostly " + pattern);
    }

    List<LabelStretches.Stretch> stretchesOf(int cluster) {
        return LabelStretches.inTime(counts.axis(), times).stream()
                .filter(stretch -> stretch.label() == cluster)
                .toList();
    }

    /** Whether the cluster holds most of the small hours, and so large a share of it lies at night or, if it holds them, at weekends. */
    boolean isNight(int cluster, double share) {
        boolean weekends = holdsWeekends(cluster);
        return deltaSeconds <= 6 * HOUR
                && holdsMostOf(cluster, interval -> starts.get(interval).getHour() < 5)
                && liesIn(cluster, share, interval -> isAtNight(interval) || (weekends && isWeekend(interval)));
    }

    boolean holdsWeekends(int cluster) {
        return deltaSeconds <= DAY
                && holdsMostOf(
                        cluster,
                        interval -> isWeekend(interval)
                                && (deltaSeconds > 6 * HOUR
                                        || starts.get(interval).getHour() >= 9));
    }

    private Optional<String> weekends(int cluster, double share) {
        return holdsWeekends(cluster) && liesIn(cluster, share, this::isWeekend)
                ? Optional.of("weekends")
                : Optional.empty();
    }

    private boolean isAtNight(int interval) {
        return Math.floorMod(
                                Duration.between(DUSK, starts.get(interval).toLocalTime())
                                        .toSeconds(),
                                DAY)
                        + deltaSeconds
                <= NIGHT_HOURS * HOUR;
    }

    private boolean isWeekend(int interval) {
        return clock.kind() == Clock.ClockKind.CALENDAR
                && starts.get(interval).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    }

    private boolean holdsMostOf(int cluster, IntPredicate kind) {
        int[] all = IntStream.range(0, starts.size()).filter(kind).toArray();
        return all.length > 0
                && IntStream.of(all)
                                .filter(interval -> times.label(interval) == cluster)
                                .count()
                        >= 0.6 * all.length;
    }

    private boolean liesIn(int cluster, double share, IntPredicate kind) {
        return IntStream.of(times.members(cluster)).filter(kind).count() >= share * times.size(cluster);
    }

    private Optional<String> stretches(int cluster, int most, double share) {
        return windows(
                cluster,
                times.items(),
                interval -> interval,
                most,
                share,
                share,
                window -> span(window.first(), window.last()));
    }

    /** The hours at which the cluster comes back on several days. */
    private Optional<String> hours(int cluster, int most, double share) {
        if (starts.isEmpty() || deltaSeconds < 60 || deltaSeconds > 6 * HOUR || DAY % deltaSeconds != 0) {
            return Optional.empty();
        }
        int slots = (int) (DAY / deltaSeconds);
        int[] members = times.members(cluster);
        int[] perSlot = new int[slots];
        IntStream.of(members).forEach(interval -> perSlot[slotOfDay(interval)]++);
        if (IntStream.of(perSlot).filter(days -> days > 1).sum() < members.length / 2.0) {
            return Optional.empty();
        }
        // The day is cut open where the cluster is rarest, so that a window can run past midnight.
        int cut = IntStream.range(0, slots)
                .boxed()
                .min(Comparator.comparingInt(slot -> perSlot[slot]))
                .orElseThrow();
        IntUnaryOperator placeOf = interval -> Math.floorMod(slotOfDay(interval) - cut, slots);
        // A window begins and ends with one of the cluster's own intervals, whose edges may be those of the kept hours.
        TimeAxis axis = counts.axis();
        int[] memberAt = new int[slots];
        IntStream.of(members).forEach(interval -> memberAt[placeOf.applyAsInt(interval)] = interval);
        return windows(cluster, slots, placeOf, most, share, 0, window -> {
            LocalTime from = starts.get(memberAt[window.first()]).toLocalTime();
            LocalTime to = clock.dateTime(axis.end(memberAt[window.last()])).toLocalTime();
            double shareOfDay = (double) (window.last() - window.first()) / slots;
            return shareOfDay >= 0.85 ? "" : shareOfDay >= 0.6 ? "outside " + to + "–" + from : from + "–" + to;
        });
    }

    private int slotOfDay(int interval) {
        // An interval that the selection cuts still belongs to the slot in which the whole one would begin.
        int offset = clock.dateTime(counts.axis().windowStart()).toLocalTime().toSecondOfDay() % (int) deltaSeconds;
        return (int) (Math.floorMod(starts.get(interval).toLocalTime().toSecondOfDay() - offset, DAY) / deltaSeconds);
    }

    /**
     * Takes the windows in which the cluster most outweighs the others, until they hold that share of its intervals.
     * They are too wide to say anything if they also hold most of the other intervals, or if their wording is empty.
     *
     * @param leastOwnShare of the windows' intervals. Hours of the day may have breaks, but a run of nights is not one long stretch.
     */
    private Optional<String> windows(
            int cluster,
            int places,
            IntUnaryOperator placeOf,
            int most,
            double share,
            double leastOwnShare,
            Function<TimeWindow, String> wording) {
        double[] gains = new double[places];
        int[] own = new int[places];
        int[] others = new int[places];
        for (int interval = 0; interval < times.items(); interval++) {
            boolean member = times.label(interval) == cluster;
            gains[placeOf.applyAsInt(interval)] += member ? 1 : -COST_OF_OTHERS;
            (member ? own : others)[placeOf.applyAsInt(interval)]++;
        }
        List<TimeWindow> found = new ArrayList<>();
        int held = 0;
        while (held < share * times.size(cluster)) {
            TimeWindow best = bestWindow(gains);
            if (best == null || found.size() == most || wording.apply(best).isEmpty()) {
                return Optional.empty();
            }
            found.add(best);
            held += Arrays.stream(own, best.first(), best.last() + 1).sum();
            Arrays.fill(gains, best.first(), best.last() + 1, Double.NEGATIVE_INFINITY);
        }
        int strangers = found.stream()
                .mapToInt(window ->
                        Arrays.stream(others, window.first(), window.last() + 1).sum())
                .sum();
        if (2 * strangers > times.items() - times.size(cluster) || held < leastOwnShare * (held + strangers)) {
            return Optional.empty();
        }
        found.sort(Comparator.comparingInt(TimeWindow::first));
        return Optional.of(Phrases.listed(found.stream().map(wording).toList()));
    }

    /** The run with the highest sum, by Kadane's algorithm; null when no sum is above zero. */
    private static @Nullable TimeWindow bestWindow(double[] gains) {
        TimeWindow best = null;
        double highest = 0;
        double sum = 0;
        int first = 0;
        for (int place = 0; place < gains.length; place++) {
            first = sum > 0 ? first : place;
            sum = Math.max(0, sum) + gains[place];
            if (sum > highest) {
                highest = sum;
                best = new TimeWindow(first, place);
            }
        }
        return best;
    }

    /** As {@link TimeAxis#span}, without the midnights of whole days and without saying a day twice. */
    String span(int first, int last) {
        LocalDateTime end = clock.dateTime(counts.axis().end(last)).toLocalDateTime();
        if (clock.kind() == Clock.ClockKind.CALENDAR
                && deltaSeconds >= DAY
                && starts.get(first).toLocalTime().equals(LocalTime.MIDNIGHT)
                && end.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            boolean oneYear =
                    starts.get(0).getYear() == starts.get(starts.size() - 1).getYear();
            DateTimeFormatter date = DateTimeFormatter.ofPattern(oneYear ? "d MMM" : "d MMM uuuu", Locale.ENGLISH);
            return Stream.of(starts.get(first), end.minusDays(1))
                    .map(date::format)
                    .distinct()
                    .collect(Collectors.joining(" – "));
        }
        return counts.axis().span(first, last).replaceFirst("^(\\d+ d )(\\S+) – \\1", "$1$2–");
    }
}
