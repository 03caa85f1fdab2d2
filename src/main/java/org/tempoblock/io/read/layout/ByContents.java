package org.tempoblock.io.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempoblock.data.Numbers;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.value.CellKind;

/**
 * Finds the time and the two people from the cells alone. Each way of casting three columns gets points for what
 * speaks for it, and the best is trusted only when it is clearly ahead.
 */
final class ByContents {
    private static final int MOST_CANDIDATES = 16;
    private static final double CLEAR_LEAD = 1;
    private static final int FEW_ROWS = 30;
    private static final int ENOUGH_ROWS = 100;

    private record Cast(Column time, Column source, Column target, double points) {
        Layout on(Layout layout) {
            return layout.with(Role.TIME, time.index())
                    .with(Role.SOURCE, source.index())
                    .with(Role.TARGET, target.index());
        }

        /** The start and the end of a spell are no rivals, and the end is asked about later. */
        boolean isStartOf(Cast other) {
            return source.equals(other.source) && target.equals(other.target) && Extras.couldEnd(time, other.time);
        }

        boolean isApartFrom(Cast other) {
            return Collections.disjoint(List.of(source, target), List.of(other.source, other.target));
        }

        String describe() {
            return "the time in " + (time.name().isEmpty() ? "column " : "") + time.label() + " and the people in "
                    + source.label() + " and " + target.label();
        }
    }

    private ByContents() {}

    static Guess complete(Table table, Guess known) {
        Guess dated = withDate(table, known);
        Layout layout = dated.layout();
        List<Cast> casts = casts(table, dated);
        if (casts.isEmpty()) {
            // A wrongly guessed code page garbles dates that hold words or signs.
            String decoded = String.join(" ", table.source().rows().warnings());
            return dated.doubting(table.name() + lack(table, layout) + (decoded.isEmpty() ? "" : "\n" + decoded));
        }
        Cast best = casts.get(0);
        Guess guess = dated.with(best.on(layout));
        if (!layout.has(Role.TIME) && isNamedOtherwise(best.time(), layout)) {
            return guess.doubting(
                    "No column of " + table.name()
                            + " is named as a time, and a network without times cannot be used. The likeliest is "
                            + best.time().describe() + ".",
                    best.on(layout).answer("It is the time"));
        }
        boolean timeShows = layout.has(Role.TIME) || timePoints(best.time()) >= 2;
        boolean peopleShow = layout.has(Role.SOURCE) || best.source().overlap(best.target()) > 0;
        boolean alike = best.source().kind() == best.target().kind();
        boolean few = table.sample().size() < FEW_ROWS;
        // Among a few small numbers, chance alone gives one cast a lead.
        boolean slight = !timeShows
                && !table.hasHeader()
                && best.source().kind() == CellKind.NUMBER
                && table.sample().size() < ENOUGH_ROWS;
        double lead = casts.size() == 1
                ? Double.POSITIVE_INFINITY
                : best.points() - casts.get(1).points();
        boolean ahead = lead >= CLEAR_LEAD * (slight ? 2 : 1)
                || (!table.hasHeader() && timeShows && best.isStartOf(casts.get(1)));
        List<Column> rest = guess.free(table);
        boolean nothingElse = rest.stream().allMatch(Column::isRowNumber)
                || PersonColumns.find(table, guess.layout()).size() * 2 == rest.size();
        boolean rowsAsPeople = !few && !layout.has(Role.SOURCE) && best.source().isRowNumber();
        boolean shows = !rowsAsPeople && (nothingElse ? peopleShow || (timeShows && alike) : timeShows && peopleShow);
        // A handful of rows cannot prove much, and t i j is the layout that the manual gives first.
        boolean usual = (few || (slight && lead >= CLEAR_LEAD))
                && rest.isEmpty()
                && alike
                && !table.hasHeader()
                && best.time().index() == 0
                && best.time().isSorted();
        if (ahead && shows && !slight) {
            return guess;
        }
        if ((ahead && shows) || usual) {
            return guess.warning("With so few rows and no header, " + table.name() + " is only taken to have "
                    + best.describe() + ". If not, say so (--columns).");
        }
        return guess.doubting(
                "It is not clear which columns of " + table.name()
                        + " hold the time and the two people. Most likely it has " + best.describe() + ".",
                casts.stream()
                        .limit(ahead ? 1 : 2)
                        .map(cast -> cast.on(layout).answer("It has " + cast.describe()))
                        .toArray(Question.Answer[]::new));
    }

    private static String lack(Table table, Layout layout) {
        long filled = table.columns().stream()
                .filter(column -> column.kind() != CellKind.EMPTY)
                .count();
        if (filled < 3) {
            return " has only " + Numbers.count(filled, "column", "columns")
                    + " with values, and each row needs a time and two people. If it should have more, check the separator (--separator).";
        }
        return (layout.has(Role.TIME) ? " has no two columns of people" : " has no column that reads as a time")
                + ". Each row needs a time and two people: say which columns hold them (--columns).";
    }

    /** A graph without times has a third column too, such as a weight. */
    private static boolean isNamedOtherwise(Column time, Layout named) {
        boolean unknown = named.has(Role.SOURCE) && !time.name().isEmpty() && !time.isSorted();
        return time.kind() == CellKind.NUMBER
                && !time.isLarge()
                && (Stream.of(Vocabulary.COUNT, Vocabulary.MEASURE, Vocabulary.NOT_TIME)
                                .anyMatch(time::says)
                        || (unknown && timePoints(time) < 2));
    }

    /** A column of dates with the times of day next to it is one time. */
    private static Guess withDate(Table table, Guess guess) {
        List<Column> free = guess.free(table);
        Optional<Column> date = free.stream().filter(Column::isDateAlone).findFirst();
        Optional<Column> clock = free.stream()
                .filter(column -> column.kind() == CellKind.TIME_OF_DAY)
                .findFirst();
        return guess.layout().settles(Role.TIME) || date.isEmpty() || clock.isEmpty()
                ? guess
                : guess.with(guess.layout()
                        .with(Role.TIME, clock.get().index())
                        .orElse(Role.DATE, date.get().index()));
    }

    private static List<Cast> casts(Table table, Guess guess) {
        Layout layout = guess.layout();
        List<Column> all = guess.free(table);
        long taken = Stream.of(Role.TIME, Role.SOURCE, Role.TARGET)
                .filter(layout::has)
                .count();
        List<Column> free = all.stream()
                .filter(column -> !(column.index() == 0 && column.isRowNumber() && all.size() + taken > 3))
                .limit(MOST_CANDIDATES)
                .toList();
        Function<Role, List<Column>> options = role -> layout.has(role) ? List.of(table.column(layout.of(role))) : free;
        Map<Column, Double> times = new LinkedHashMap<>();
        options.apply(Role.TIME).stream()
                .filter(column -> layout.has(Role.TIME) || column.kind().canBeTime())
                .forEach(column -> times.put(column, timePoints(column)));
        boolean ordered = layout.has(Role.SOURCE) || layout.has(Role.TARGET);
        List<Cast> casts = new ArrayList<>();
        for (Column source : options.apply(Role.SOURCE)) {
            for (Column target : options.apply(Role.TARGET)) {
                if (ordered ? !source.equals(target) : source.index() < target.index()) {
                    double pair = pairPoints(source, target);
                    times.forEach((time, points) -> {
                        if (!time.equals(source) && !time.equals(target)) {
                            casts.add(new Cast(time, source, target, pair + points));
                        }
                    });
                }
            }
        }
        casts.sort(Comparator.comparingDouble(cast -> -cast.points()));
        return withoutAttributes(casts);
    }

    /** The classes of the two people overlap as their ids do, but they follow from the ids and not the other way. */
    private static List<Cast> withoutAttributes(List<Cast> casts) {
        List<Cast> top = casts.stream().limit(8).toList();
        return top.stream()
                .filter(cast -> top.stream()
                        .noneMatch(other -> other.time().equals(cast.time())
                                && cast.isApartFrom(other)
                                && (cast.source().kind() == CellKind.TEXT
                                        || other.source().overlap(other.target()) > 0)
                                && PersonColumns.describe(cast.source(), cast.target(), other.source(), other.target())
                                && !PersonColumns.describe(
                                        other.source(), other.target(), cast.source(), cast.target())))
                .toList();
    }

    private static double timePoints(Column column) {
        if (column.kind() != CellKind.NUMBER) {
            return column.kind() == CellKind.DATE ? 10 : 8;
        }
        double points = (column.isSorted() && (column.distinct().size() > 1 || column.index() == 0) ? 0.7 : 0)
                + (column.index() == 0 ? 0.2 : 0);
        // A column of ones is a weight.
        if (column.index() > 0 && column.cells().size() > 1 && column.distinct().equals(Set.of("1"))) {
            return -2;
        }
        if (column.isLarge()) {
            return points + 3;
        }
        if (!column.isWhole()) {
            return points + 1.5;
        }
        boolean grid = column.step() >= 5 && (column.distinct().size() >= 4 || column.step() % 20 == 0);
        return points + (grid ? 2 : 0) + (TimeSpellings.areCompactDates(column) ? 3 : 0);
    }

    private static double pairPoints(Column first, Column second) {
        if (Stream.of(first, second)
                .anyMatch(column -> column.kind() == CellKind.DATE || column.kind() == CellKind.TIME_OF_DAY)) {
            return -10;
        }
        double likeness = first.kind() != second.kind()
                ? -1
                : first.kind() == CellKind.TEXT
                        ? 1
                        : Math.max(
                                -1,
                                1
                                        - Math.abs(Math.log((Math.abs(first.quantile(1)) + 1)
                                                / (Math.abs(second.quantile(1)) + 1))));
        boolean fractions =
                Stream.of(first, second).anyMatch(column -> column.kind() == CellKind.NUMBER && !column.isWhole());
        long named = Stream.of(first, second)
                .filter(column -> Vocabulary.namesPerson(column.name()))
                .count();
        return 3 * Math.sqrt(first.overlap(second))
                + likeness
                + coincidence(first, second)
                + 0.3 * (double) named
                + (Math.abs(first.index() - second.index()) == 1 ? 0.5 : 0)
                - (fractions ? 2 : 0);
    }

    /** Two people are hardly ever the same, while unrelated columns agree as often as chance has it. */
    private static double coincidence(Column first, Column second) {
        int rows = first.cells().size();
        Map<String, Long> counts =
                second.cells().stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting()));
        double expected = first.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .mapToLong(cell -> counts.getOrDefault(cell, 0L))
                        .sum()
                / (double) rows;
        long same = IntStream.range(0, rows)
                .filter(row -> !first.cells().get(row).isEmpty()
                        && first.cells().get(row).equals(second.cells().get(row)))
                .count();
        if (same == 0) {
            return Math.min(1.5, expected / 3);
        }
        return -4.0 * same / rows;
    }
}
