package org.tempoblock.io.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.value.CellKind;

/** Finds the roles that a header names. A name counts only when the cells beneath it bear it out. */
final class ByNames {
    private ByNames() {}

    static Layout people(Table table, Layout stated) {
        if (stated.settles(Role.SOURCE) && stated.settles(Role.TARGET)) {
            return stated;
        }
        List<Column> candidates = table.columns().stream()
                .filter(column -> !column.name().isEmpty()
                        && column.kind() != CellKind.DATE
                        && column.kind() != CellKind.TIME_OF_DAY)
                .filter(column ->
                        Vocabulary.isKnown(column.name()) || column.words().size() == 1)
                .toList();
        // Names such as A, B, C and 1, 2, 3 only number the columns.
        boolean numbered = table.columns().stream()
                .anyMatch(column -> String.join("", column.words()).matches("c|3|n3|p3"));
        Layout found = stated;
        int best = 0;
        for (Column first : candidates) {
            for (Column second : candidates) {
                int score = Vocabulary.pairing(first.words(), second.words());
                if (score > best
                        && !(numbered && score == 1)
                        && first.index() != second.index()
                        && isOpen(stated, Role.SOURCE, first)
                        && isOpen(stated, Role.TARGET, second)) {
                    best = score;
                    found = stated.with(Role.SOURCE, first.index()).with(Role.TARGET, second.index());
                }
            }
        }
        return found;
    }

    static Guess time(Table table, Guess guess) {
        List<Column> timed = guess.free(table).stream()
                .filter(column -> column.kind().canBeTime() || (rank(column) > 0 && TimeSpellings.areOrdinals(column)))
                .filter(column -> !column.says(Vocabulary.NOT_TIME))
                .toList();
        List<Column> ends = timed.stream().filter(ByNames::isEnd).toList();
        List<Column> others = timed.stream().filter(column -> !isEnd(column)).toList();
        Guess found = guess;
        if (!guess.layout().settles(Role.TIME)) {
            List<Column> starts = others.stream()
                    .filter(column -> isStart(column) || (column.isDateAlone() && rank(column) > 0))
                    .toList();
            found = choose(
                    guess,
                    !ends.isEmpty() && starts.stream().anyMatch(ByNames::isStart) ? starts : others,
                    Role.TIME,
                    Role.DATE);
        }
        if (!found.layout().has(Role.TIME)) {
            return ends.isEmpty() ? unreadableTime(table, found) : choose(found, ends, Role.TIME, Role.DATE);
        }
        Column time = table.column(found.layout().of(Role.TIME));
        boolean dated = found.layout().has(Role.DATE);
        List<Column> matching = ends.stream()
                .filter(end -> end.kind() == time.kind()
                        || (end.kind() != CellKind.NUMBER && (dated || time.kind() == CellKind.DATE)))
                .filter(end -> !end.words().contains("offset") || time.words().contains("onset"))
                .toList();
        return found.layout().settles(Role.END) ? found : choose(found, matching, Role.END, Role.END_DATE);
    }

    /** A column that is named as the time but does not read as one is still the time: its rows will say what is wrong. */
    private static Guess unreadableTime(Table table, Guess guess) {
        return table.columns().stream()
                .filter(column -> guess.layout().roleOf(column.index()).isEmpty() && rank(column) == 3)
                .findFirst()
                .map(column -> guess.with(guess.layout().orElse(Role.TIME, column.index())))
                .orElse(guess);
    }

    private static Guess choose(Guess guess, List<Column> candidates, Role role, Role dateRole) {
        Layout layout = guess.layout();
        List<Column> named = candidates.stream()
                .filter(column -> rank(column) > 0)
                .sorted(Comparator.comparingInt(column -> -rank(column)))
                .toList();
        if (named.isEmpty()) {
            return guess;
        }
        Column best = named.get(0);
        Optional<Column> date = Stream.concat(
                        candidates.stream()
                                .filter(Column::isDateAlone)
                                .sorted(Comparator.comparingInt(column -> -rank(column))),
                        named.stream().filter(ByNames::numbersDays))
                .findFirst();
        Optional<Column> clock = named.stream()
                .filter(column -> column.kind() == CellKind.TIME_OF_DAY
                        || (rank(column) > 1
                                && date.filter(day -> !day.equals(column)).isPresent()
                                && TimeSpellings.areBareClocks(column, true)))
                .findFirst();
        if (clock.isPresent() && date.isPresent() && (best.equals(clock.get()) || best.equals(date.get()))) {
            return guess.with(layout.with(role, clock.get().index())
                    .orElse(dateRole, date.get().index()));
        }
        Guess found = guess;
        for (Column rival : named.subList(1, named.size())) {
            // Spells of one length rise in step too, and only their names tell: t1, t2.
            boolean numbered = best.words().contains("1") && rival.words().contains("2");
            boolean same = !numbered && best.agreesWith(rival) && rival.agreesWith(best);
            boolean coarse = rank(best) == 1 || best.isDateAlone();
            if (same
                    && rank(rival) > 1
                    && (rival.distinct().size() > best.distinct().size() || best.kind() == CellKind.TIME_OF_DAY)) {
                best = rival;
            } else if (best.kind() == CellKind.TIME_OF_DAY && rival.kind() == CellKind.DATE) {
                best = rival;
            } else if (coarse
                    && date.isPresent()
                    && best.equals(date.get())
                    && isWithinDay(rival)
                    && !rival.equals(date.get())) {
                Layout joined = layout.with(role, rival.index())
                        .orElse(dateRole, date.get().index());
                return guess.with(joined);
            } else if (rank(best) == rank(rival) && (!same || rank(best) == 1)) {
                found = found.doubting(
                        "Both " + best.describe() + " and " + rival.describe() + " could be the time.",
                        answers(layout, role, best, rival));
            }
        }
        return found.with(layout.with(role, best.index()));
    }

    private static Question.Answer[] answers(Layout layout, Role role, Column first, Column second) {
        List<Question.Answer> answers = new ArrayList<>();
        if (role == Role.TIME && Extras.couldEnd(first, second)) {
            answers.add(layout.with(role, first.index())
                    .with(Role.END, second.index())
                    .answer("Spells from " + first.label() + " to " + second.label()));
        }
        Stream.of(first, second)
                .forEach(column -> answers.add(layout.with(role, column.index()).answer("Use " + column.label())));
        return answers.toArray(Question.Answer[]::new);
    }

    private static boolean numbersDays(Column column) {
        return (column.isWhole() || TimeSpellings.areOrdinals(column))
                && (column.says(Vocabulary.DAY) || column.says(Set.of("date")));
    }

    private static boolean isWithinDay(Column column) {
        return column.kind() == CellKind.NUMBER
                && column.words().size() == 1
                && Vocabulary.unit(column.name()).equals(Optional.of("1h"))
                && column.quantile(1) <= 24;
    }

    /** 3 for a name that says "time" and no more, 2 for one that says so among other things, 1 for a unit alone. */
    private static int rank(Column column) {
        Predicate<String> timeWord = word ->
                Vocabulary.TIME.contains(word) || Vocabulary.START.contains(word) || Vocabulary.END.contains(word);
        boolean unit = Vocabulary.unit(column.name()).isPresent();
        if (column.words().stream().anyMatch(timeWord) || isStart(column) || isEnd(column)) {
            return column.words().stream().filter(timeWord.negate()).count() <= (unit ? 1 : 0) ? 3 : 2;
        }
        boolean dated = column.kind() == CellKind.DATE || column.kind() == CellKind.TIME_OF_DAY;
        return dated && !column.name().isEmpty() ? 2 : unit ? 1 : 0;
    }

    private static boolean isStart(Column column) {
        return column.says(Vocabulary.START)
                || says(column, "t?start(time|date)?|from|(time|date|valid)from|t0|firstseen|timein");
    }

    private static boolean isEnd(Column column) {
        return column.says(Vocabulary.END)
                || says(column, "t?(end|stop)(time|date)?|to|(time|date|valid)to|lastseen|timeout");
    }

    private static boolean says(Column column, String pattern) {
        return String.join("", column.words()).matches(pattern);
    }

    private static boolean isOpen(Layout stated, Role role, Column column) {
        return stated.settles(role)
                ? stated.of(role) == column.index()
                : stated.roleOf(column.index()).isEmpty();
    }
}
