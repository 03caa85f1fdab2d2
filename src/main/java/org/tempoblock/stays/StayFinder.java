package org.tempoblock.stays;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.IdOrder;
import org.tempoblock.data.Schedule;
import org.tempoblock.message.Message;
import org.tempoblock.text.Numbers;

/** Finds each person's stays under one rule, from the records that lie in the window. */
final class StayFinder {
    /** So many records are enough to measure a share of the time. */
    private static final int MOST_MOMENTS = 500_000;

    private static final int ROWS_BETWEEN_STOPS = 10_000;

    final Counts counts;

    /** Where stated stays and the contacts disagree, in words and by person. */
    final List<Message> warnings = new ArrayList<>();

    final Map<Integer, List<Stay>> strayContacts = new HashMap<>();

    private final BooleanSupplier stop;
    private final ContactLog log;
    private final TimeAxis axis;
    private final Stay window;

    /** For each person of the log, their number in the counts. */
    private final int[] numbers;

    private double @Nullable [] moments;

    StayFinder(Counts counts, BooleanSupplier stop) {
        this.stop = stop;
        this.counts = counts;
        log = counts.log();
        axis = counts.axis();
        window = new Stay(axis.start(0), axis.end(axis.size() - 1), 0, axis.size() - 1);
        numbers = log.ids().stream()
                .mapToInt(id -> Collections.binarySearch(counts.ids(), id, IdOrder::compare))
                .toArray();
    }

    /** The sorted times of the records in the window, or of an even sample of very many. */
    double[] moments() {
        if (moments == null) {
            moments = rowsInWindow(1 + counts.cells() / MOST_MOMENTS)
                    .mapToDouble(row -> Math.max(log.time(row), window.start()))
                    .toArray();
            Arrays.sort(moments);
        }
        return moments;
    }

    List<List<Stay>> always() {
        return Collections.nCopies(counts.people(), List.of(window));
    }

    List<List<Stay>> whole() {
        return firstToLast(time -> 0);
    }

    List<List<Stay>> daily() {

        return firstToLast(new Days(log, axis.clock())::of);
    }

    /** Somebody whom the file does not name is taken to be there throughout. */
    List<List<Stay>> stated(StaySource source) {

        Map<String, List<Schedule.ScheduleEntry>> byId =
                source.stated().entries().stream().collect(Collectors.groupingBy(Schedule.ScheduleEntry::label));
        List<List<Stay>> stays = counts.ids().stream()
                .map(id ->
                        byId.containsKey(id) ? joined(byId.get(id).stream().flatMap(this::inWindow)) : List.of(window))
                .toList();
        long unnamed = counts.ids().stream().filter(id -> !byId.containsKey(id)).count();
        if (unnamed > 0) {
            warnings.add(Message.of(
                    Numbers.count(unnamed, "person has no stated stay, and is", "people have no stated stay, and are")
                            + " taken to be there throughout."));
        }
        long outside = rowsInWindow(1)
                .filter(row -> noteIfStray(stays, row))
                .mapToLong(log::weight)
                .sum();
        if (outside > 0) {
            warnings.add(
                    Message.of(
                            Numbers.count(outside, "record lies", "records lie")
                                    + " outside the stated stays of a person in them. All are kept, and the person is taken to be there at that moment."));
        }
        return stays;
    }

    /** A person's stay on one day, while its contacts are being gathered. */
    private static final class GrowingStay {
        final int day;
        private double start = Double.POSITIVE_INFINITY;
        private double end = Double.NEGATIVE_INFINITY;
        private int firstInterval = Integer.MAX_VALUE;
        private int lastInterval;

        GrowingStay(int day) {
            this.day = day;
        }

        void take(Stay contact) {
            start = Math.min(start, contact.start());
            end = Math.max(end, contact.end());
            firstInterval = Math.min(firstInterval, contact.firstInterval());
            lastInterval = Math.max(lastInterval, contact.lastInterval());
        }

        Stay stay() {
            return new Stay(start, end, firstInterval, lastInterval);
        }
    }

    private List<List<Stay>> firstToLast(DoubleToIntFunction dayOf) {
        List<Map<Integer, GrowingStay>> byDay = Stream.<Map<Integer, GrowingStay>>generate(TreeMap::new)
                .limit(counts.people())
                .toList();
        // Most of a person's records fall on the same day as the one before, which then needs no look-up.
        GrowingStay[] latest = new GrowingStay[counts.people()];
        for (int row = 0; row < log.rows(); row++) {
            checkStop(row);
            Stay contact = contact(row);
            if (contact.firstInterval() > contact.lastInterval()) {
                continue;
            }
            int day = dayOf.applyAsInt(contact.start());
            for (int side = 0; side < 2; side++) {
                int person = numbers[side == 0 ? log.source(row) : log.target(row)];
                if (latest[person] == null || latest[person].day != day) {
                    latest[person] = byDay.get(person).computeIfAbsent(day, GrowingStay::new);
                }
                latest[person].take(contact);
            }
        }
        return byDay.stream()
                .map(days -> joined(days.values().stream().map(GrowingStay::stay)))
                .toList();
    }

    /** The rows in the window, among those whose number is a multiple of a step. */
    private IntStream rowsInWindow(int step) {
        return IntStream.range(0, (log.rows() + step - 1) / step)
                .map(at -> at * step)
                .filter(row -> {
                    checkStop(row / step);
                    return axis.firstInterval(log, row) <= axis.lastInterval(log, row);
                });
    }

    private void checkStop(int rowsDone) {
        if (rowsDone % ROWS_BETWEEN_STOPS == 0 && stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private Stay contact(int row) {
        return new Stay(
                Math.max(log.time(row), window.start()),
                Math.min(log.end(row), window.end()),
                axis.firstInterval(log, row),
                axis.lastInterval(log, row));
    }

    private boolean noteIfStray(List<List<Stay>> stays, int row) {
        Stay contact = contact(row);
        boolean stray = false;
        for (int person : new int[] {numbers[log.source(row)], numbers[log.target(row)]}) {
            if (stays.get(person).stream()
                    .noneMatch(stay -> stay.start() <= contact.start() && contact.end() <= stay.end())) {
                strayContacts
                        .computeIfAbsent(person, unused -> new ArrayList<>())
                        .add(contact);
                stray = true;
            }
        }
        return stray;
    }

    private Stream<Stay> inWindow(Schedule.ScheduleEntry stated) {
        int first = Math.max(0, axis.intervalAt(stated.start()));
        int last = Math.min(axis.size() - 1, axis.intervalAt(Math.nextDown(stated.end())));
        return first > last
                ? Stream.empty()
                : Stream.of(new Stay(
                        Math.max(stated.start(), window.start()), Math.min(stated.end(), window.end()), first, last));
    }

    /** Joins those that overlap, among stays in the order of their starts. */
    private static List<Stay> joined(Stream<Stay> stays) {
        Deque<Stay> apart = new ArrayDeque<>();
        stays.forEachOrdered(stay -> apart.add(
                !apart.isEmpty() && apart.getLast().end() >= stay.start()
                        ? apart.removeLast().spanning(stay)
                        : stay));
        return List.copyOf(apart);
    }
}
