package org.tempoblock.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.clock.Clock;
import org.tempoblock.clock.Durations;
import org.tempoblock.clock.TimeText;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Events;
import org.tempoblock.data.SensorScan;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.message.InputException;
import org.tempoblock.selection.SelectionStep.StepKind;
import org.tempoblock.settings.Setting;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.text.Numbers;

/**
 * A dataset after a selection and a time window. Each step works on what the one before it left, in the order of
 * {@link StepKind}, and gives the log that a file of those rows would give.
 */
public final class SelectedData {
    private final Dataset whole;
    private final Selection selection;
    private final TimeStamping stamp;
    private final boolean directed;
    private final List<SelectionStep> steps = new ArrayList<>();
    private ContactLog log;
    private ContactLog beyondWindow;

    /** Throws an {@link InputException} if the data cannot support a setting, or if nothing remains. */
    public SelectedData(
            Dataset whole,
            Selection selection,
            @Nullable Double from,
            @Nullable Double to,
            TimeStamping stamp,
            boolean directed) {
        this.whole = whole;
        this.selection = selection;
        this.stamp = stamp;
        this.directed = directed;
        log = whole.log();
        steps.add(new SelectionStep(StepKind.READ, log.ids().size(), log.records()));
        choosePeople();
        chooseTimes();
        dropBriefEvents();
        beyondWindow = log;
        if (from != null || to != null) {
            ContactLog inside = during(KeptTimes.between(
                    Objects.requireNonNullElse(from, Double.NEGATIVE_INFINITY),
                    Objects.requireNonNullElse(to, Double.POSITIVE_INFINITY)));
            take(
                    StepKind.WINDOW,
                    inside,
                    () -> new InputException(
                            "No record lies in the time window. The records run from " + range()
                                    + ": set the window within that.",
                            Selection.FROM,
                            Selection.TO));
        }
        dropRarePeople();
    }

    /** The contacts that remain. Spells are cut at the edges of the window and of the kept days and hours. */
    public Dataset dataset() {
        return whole.withLog(log);
    }

    /** The same with the contacts outside the time window, which tell how much of the window the study covers. */
    public Dataset beyondWindow() {
        return whole.withLog(beyondWindow);
    }

    /** The steps that were asked for, after one for all that was read. */
    public List<SelectionStep> steps() {
        return List.copyOf(steps);
    }

    /** The events of the remaining contacts. The length of a record is known from the whole dataset. */
    public Events events() {
        double bridge = Objects.requireNonNullElse(selection.values().find(Selection.BRIDGE), 0.0);
        return new Events(
                log, new Events.EventRule(SensorScan.length(whole.log(), whole.clock()), stamp, directed, bridge));
    }

    private void choosePeople() {
        for (Setting<PeopleFilter> setting : List.of(Selection.ONLY, Selection.WITHOUT)) {
            if (selection.has(setting)) {
                boolean only = setting.equals(Selection.ONLY);
                PeopleFilter filter = selection.people(setting);
                int[] matches = filter.matches(whole, setting);
                Set<String> kept = people(
                        whole.log(),
                        person -> matches[person] == (only ? filter.values().size() : 0));
                take(
                        only ? StepKind.ONLY : StepKind.WITHOUT,
                        among(log, kept),
                        () -> new InputException(
                                "No contact remains, because no two of the people who are kept ever met. Keep more of them: "
                                        + filter.offers(whole) + ".",
                                setting));
            }
        }
    }

    private void chooseTimes() {
        Clock clock = whole.clock();
        for (Setting<?> setting : List.of(Selection.DAYS, Selection.HOURS)) {
            if (selection.has(setting) && !clock.knowsTimeOfDay()) {
                throw new InputException(
                        "Days and hours cannot be chosen, because the file’s times count from an unknown moment. Say when its time 0 was"
                                + (clock.hasDuration() ? "" : " and how long a step is") + ", or set a time window.",
                        ReadOption.TIME_ORIGIN,
                        Selection.FROM,
                        Selection.TO);
            }
        }
        ChosenDays days = selection.values().find(Selection.DAYS);
        if (days != null) {
            boolean dated = clock.kind() == Clock.ClockKind.CALENDAR;
            Supplier<String> offer = () ->
                    " Choose from " + ChosenDays.offered(whole.withLog(log)).text();
            if (days.ofWeek() != dated) {
                throw dated
                        ? new InputException(
                                "The days of data with dates are chosen by name." + offer.get() + ".", Selection.DAYS)
                        : new InputException(
                                "The file has no dates, so its days have numbers." + offer.get()
                                        + ", or say when its time 0 was.",
                                Selection.DAYS,
                                ReadOption.TIME_ORIGIN);
            }
            take(
                    StepKind.DAYS,
                    during(selection.with(Selection.HOURS, null)),
                    () -> new InputException(
                            "No contact remains on " + days.title() + "." + offer.get() + ".", Selection.DAYS));
        }
        DailyHours hours = selection.values().find(Selection.HOURS);
        if (hours != null) {
            take(
                    StepKind.HOURS,
                    during(selection),
                    () -> new InputException(
                            "No contact remains in " + hours.title() + ". Choose from "
                                    + DailyHours.offered(whole.withLog(log)).text()
                                    + (clock.kind() == Clock.ClockKind.CALENDAR
                                            ? ", in " + clock.zone().getId().replaceFirst("^Z$", "UTC") + " time."
                                            : "."),
                            Selection.HOURS));
        }
    }

    private void dropBriefEvents() {
        if (!selection.has(Selection.MIN_DURATION) && !selection.has(Selection.BRIDGE)) {
            return;
        }
        Events events = events();
        if (!events.hasDurations()) {
            throw new InputException(
                    "These contacts have no duration: they are moments, as e-mails are, and neither spells nor the regular records of a sensor."
                            + (whole.clock().hasDuration()
                                    ? " If a column holds an end or a duration, give it that role."
                                    : " If a step is one scan of a sensor, say how long it is."),
                    selection.has(Selection.MIN_DURATION) ? Selection.MIN_DURATION : Selection.BRIDGE,
                    whole.clock().hasDuration() ? ReadOption.COLUMNS : ReadOption.TIME_UNIT);
        }
        Double shortest = selection.values().find(Selection.MIN_DURATION);
        if (shortest != null) {
            BitSet rows = new BitSet();
            IntStream.range(0, events.size())
                    .filter(event -> events.lastsAtLeast(event, shortest))
                    .forEach(event -> events.rows(event).forEach(rows::set));
            take(
                    StepKind.MIN_DURATION,
                    log.keep(rows::get),
                    () -> new InputException(
                            "No event lasts " + Durations.format(shortest, whole.clock()) + ". The longest lasts "
                                    + Durations.format(
                                            IntStream.range(0, events.size())
                                                    .mapToDouble(events::length)
                                                    .max()
                                                    .orElseThrow(),
                                            whole.clock())
                                    + ": choose no more than that.",
                            Selection.MIN_DURATION));
        }
    }

    /** People are judged once, so somebody may end with fewer records when their partners go. */
    private void dropRarePeople() {
        Integer fewest = selection.values().find(Selection.MIN_CONTACTS);
        if (fewest == null) {
            return;
        }
        long[] records = new long[log.ids().size()];
        for (int row = 0; row < log.rows(); row++) {
            records[log.source(row)] += log.weight(row);
            records[log.target(row)] += log.weight(row);
        }
        Set<String> kept = people(log, person -> records[person] >= fewest);
        boolean noWindow = beyondWindow.equals(log);
        take(
                StepKind.MIN_CONTACTS,
                among(log, kept),
                () -> new InputException(
                        "No two people who met both have " + Numbers.count(fewest, "record", "records")
                                + ". Choose at most "
                                + Numbers.grouped(IntStream.range(0, log.rows())
                                        .mapToLong(row -> Math.min(records[log.source(row)], records[log.target(row)]))
                                        .max()
                                        .orElseThrow())
                                + ".",
                        Selection.MIN_CONTACTS));
        beyondWindow = noWindow ? log : Objects.requireNonNull(among(beyondWindow, kept));
    }

    private void take(StepKind kind, @Nullable ContactLog left, Supplier<InputException> ifEmpty) {
        if (left == null) {
            throw ifEmpty.get();
        }
        log = left;
        steps.add(new SelectionStep(kind, left.ids().size(), left.records()));
    }

    private static Set<String> people(ContactLog log, IntPredicate wanted) {
        return IntStream.range(0, log.ids().size())
                .filter(wanted)
                .mapToObj(log.ids()::get)
                .collect(Collectors.toSet());
    }

    private static @Nullable ContactLog among(ContactLog log, Set<String> ids) {
        BitSet kept = new BitSet();
        IntStream.range(0, log.ids().size())
                .filter(person -> ids.contains(log.ids().get(person)))
                .forEach(kept::set);
        return log.keep(row -> kept.get(log.source(row)) && kept.get(log.target(row)));
    }

    private @Nullable ContactLog during(Selection times) {
        return during(times.times(whole.clock(), log.first(), log.lastEnd()));
    }

    /** Each kept part of a spell becomes a spell of its own. */
    private @Nullable ContactLog during(KeptTimes times) {
        if (!log.hasSpells()) {
            return log.keep(row -> times.holds(stamp.firstMoment(log, row)));
        }
        ContactLog.Builder parts = new ContactLog.Builder();
        for (int row = 0; row < log.rows(); row++) {
            if (log.end(row) > log.time(row)) {
                for (double[] part : times.within(log.time(row), log.end(row))) {
                    parts.add(log, row, part[0], part[1]);
                }
            } else if (times.holds(stamp.firstMoment(log, row))) {
                parts.add(log, row, log.time(row), log.end(row));
            }
        }
        return parts.rows() == 0 ? null : parts.build();
    }

    private String range() {
        TimeText text = whole.timeText();
        return text.point(log.first()) + " to " + text.point(log.last());
    }
}
