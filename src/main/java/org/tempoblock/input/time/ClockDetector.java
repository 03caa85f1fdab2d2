package org.tempoblock.input.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tempoblock.clock.Clock;
import org.tempoblock.clock.Durations;
import org.tempoblock.data.ContactLog;
import org.tempoblock.input.columns.ColumnNames;
import org.tempoblock.message.InputException;
import org.tempoblock.message.Message;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.text.Numbers;

/** Decides what a file's numbers mean, from what the user said, the column's name and the numbers themselves. */
public final class ClockDetector {
    // Unix seconds from mid-1979 to 2100.
    private static final double UNIX_FIRST = 3e8;
    private static final double UNIX_LAST = 4.1e9;
    private static final double UNIX_1995 = 788_918_400;
    private static final int MOST_STEPS = 1000;
    private static final int SMALL = 86_400;
    private static final int SAMPLE = 20_000;

    private final StatedTimeOptions options;
    private final double[] times;
    private final Consumer<Message> warn;

    private ClockDetector(StatedTimeOptions options, double[] times, Consumer<Message> warn) {
        this.options = options;
        this.times = times;
        this.warn = warn;
    }

    /** The clock of a log whose times came in the given form from a column of the given name. */
    public static Clock choose(
            ContactLog log, TimeForm form, String columnName, StatedTimeOptions options, Consumer<Message> warn) {
        int stride = 1 + log.rows() / SAMPLE;
        double[] times = IntStream.iterate(0, row -> row < log.rows(), row -> row + stride)
                .mapToDouble(log::time)
                .sorted()
                .toArray();
        Clock clock = choose(times, form, columnName, options, warn);
        double reach = Math.max(-log.first(), log.lastEnd());
        if (reach * clock.unitSeconds() > 1e15) {
            throw new InputException(
                    "A time of " + reach
                            + " is millions of years away. Correct it, or check the time's column and unit.",
                    ReadOption.COLUMNS,
                    ReadOption.TIME_UNIT);
        }
        return clock;
    }

    /** The clock of the given times, which are in order. */
    public static Clock choose(
            double[] times, TimeForm form, String columnName, StatedTimeOptions options, Consumer<Message> warn) {
        return new ClockDetector(options, times, warn).choose(form, columnName);
    }

    /** The unit, from a second down to a nanosecond, in which a number is a plausible Unix time; 0 if none. */
    public static double unixUnit(double time) {
        return DoubleStream.of(1, 1e-3, 1e-6, 1e-9)
                .filter(unit -> isUnix(time, unit))
                .findFirst()
                .orElse(0);
    }

    private Clock choose(TimeForm form, String columnName) {
        if (form == TimeForm.DATES) {
            if (options.origin().isPresent()) {
                warn.accept(Message.of("The time origin is not used: the file has dates of its own."));
            }
            return Clock.unix(1, options.zone());
        }
        if (form == TimeForm.TIME_OF_DAY) {
            return options.origin().isPresent()
                    ? withUnit(1)
                    : Clock.undated(
                            options.hasMinutesAndSeconds() ? Clock.ClockKind.ELAPSED : Clock.ClockKind.TIME_OF_DAY, 1);
        }
        String unit = options.numberUnit().orElseGet(() -> guessUnit(ColumnNames.unit(columnName)));
        if (!unit.equals("step") && !unit.equals("year")) {
            return withUnit(Durations.parseSeconds(unit));
        }
        if (options.origin().isPresent()) {
            throw new InputException(
                    "A time origin needs times that have a length. Say how long one " + unit + " is.",
                    ReadOption.TIME_UNIT);
        }
        return Clock.undated(unit.equals("step") ? Clock.ClockKind.STEPS : Clock.ClockKind.YEARS, 1);
    }

    private Clock withUnit(double seconds) {
        if (options.origin().isPresent()) {
            return Clock.since(options.instant(options.origin().get(), options.zone()), seconds, options.zone());
        }
        if (isUnix(quantile(0.1), seconds) && isUnix(quantile(0.9), seconds)) {
            return Clock.unix(seconds, options.zone());
        }
        return Clock.undated(Clock.ClockKind.ELAPSED, seconds);
    }

    private String guessUnit(Optional<String> named) {
        double unix = unixUnit(quantile(0.1));
        if (unixUnit(quantile(0)) > 0 && unixUnit(quantile(1)) > 0 && unixUnit(quantile(0)) != unixUnit(quantile(1))) {
            warn.accept(
                    Message.of(
                            "The times seem to mix Unix seconds with finer units, such as milliseconds. Bring them to one unit."));
        }
        if (unix > 0 && isUnix(quantile(0.9), unix) && options.origin().isEmpty()) {
            if (quantile(0.1) * unix < UNIX_1995) {
                warn.accept(Message.of(
                        "The times are taken as Unix time, which puts them before 1995. If they are not, set the time unit.",
                        ReadOption.TIME_UNIT));
            }
            return Numbers.plain(unix) + "s";
        }
        if (named.isPresent()) {
            return named.get();
        }
        boolean whole = Arrays.stream(times).allMatch(time -> time == Math.rint(time));
        long distinct = IntStream.range(0, times.length)
                .filter(at -> at == 0 || times[at] != times[at - 1])
                .count();
        boolean dense =
                whole && options.origin().isEmpty() && distinct > 1 && distinct > 0.5 * (quantile(1) - quantile(0));
        if (quantile(1) <= 2100
                && quantile(0) >= (dense ? 1500 : 1900)
                && (dense || (options.origin().isEmpty() && distinct > 2))) {
            warn.accept(Message.of(
                    "The times are taken as years. If they are not, set the time unit.", ReadOption.TIME_UNIT));
            return "year";
        }
        if (dense
                && (quantile(0) == 0 || quantile(0) == 1)
                && quantile(1) <= MOST_STEPS
                && times.length >= 3 * distinct) {
            warn.accept(Message.of(
                    "The times are taken as numbered steps. To give a step a length, set the time unit.",
                    ReadOption.TIME_UNIT));
            return "step";
        }
        // Sensors count seconds in ticks of 20. Other small numbers may as well be days or minutes.
        boolean ticks = Arrays.stream(times).allMatch(time -> (time - times[0]) % 20 == 0)
                && IntStream.range(1, times.length).anyMatch(at -> times[at] - times[at - 1] == 20);
        if (!whole || (quantile(1) < SMALL && !ticks && options.origin().isEmpty())) {
            warn.accept(Message.of(
                    "The times are taken as seconds. If they are not, set the time unit.", ReadOption.TIME_UNIT));
        }
        return "1s";
    }

    private static boolean isUnix(double time, double unit) {
        return time * unit >= UNIX_FIRST && time * unit <= UNIX_LAST;
    }

    private double quantile(double share) {
        return times[(int) Math.round(share * (times.length - 1))];
    }
}
