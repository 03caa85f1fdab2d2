package org.tempoblock.io.read.layout;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.value.CellKind;

/**
 * The layout that a table seems to have.
 *
 * @param doubt what must be asked before it can be trusted
 */
public record Guess(Layout layout, @Nullable Question doubt, List<String> warnings) {
    /** Takes the roles that the user gave, then those that the header names, then those that the contents show. */
    public static Guess of(Table table, ReadOptions options) {
        Layout stated = options.get(ReadOption.COLUMNS)
                .map(spec -> Layout.parse(spec, table))
                .orElse(Layout.EMPTY);
        Guess guess = new Guess(stated, null, List.of());
        if (stated.isComplete()) {
            return guess;
        }
        guess = ByNames.time(table, guess.with(ByNames.people(table, stated)));
        if (!guess.layout().isComplete()) {
            guess = ByContents.complete(table, guess);
        }
        return guess.layout().isComplete() ? Extras.add(table, guess.checkedAgainst(table)) : guess;
    }

    public boolean isSure() {
        return doubt == null && layout.isComplete();
    }

    Guess with(Layout other) {
        return new Guess(other, doubt, warnings);
    }

    /** Only the first doubt is kept. */
    Guess doubting(String what, Question.Answer... answers) {
        return doubt != null ? this : new Guess(layout, new Question(what, answers), warnings);
    }

    Guess warning(String warning) {
        return new Guess(
                layout,
                doubt,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    /** Row names, or a decimal comma among commas, give rows a cell more than the header and push the ids along. */
    private Guess checkedAgainst(Table table) {
        int source = layout.of(Role.SOURCE);
        int target = layout.of(Role.TARGET);
        Column last = table.column(table.columns().size() - 1);
        if (table.column(source).name().isEmpty()
                || !last.name().isEmpty()
                || last.kind() == CellKind.EMPTY
                || Math.max(source, target) == last.index()) {
            return this;
        }
        double named = table.column(source).overlap(table.column(target));
        if (table.column(source + 1).overlap(table.column(target + 1)) <= (named == 0 ? 0 : 0.2 + 1.5 * named)) {
            return this;
        }
        return doubting(
                "The rows of " + table.name()
                        + " have more cells than its header has names, and the people seem to stand one column further on. Row names or decimal commas may be the cause.",
                layout.with(Role.TARGET, target + 1)
                        .with(Role.SOURCE, source + 1)
                        .answer("The people are in columns " + (source + 2) + " and " + (target + 2)),
                layout.answer("The header is right"));
    }

    /** The columns that hold something and have no role yet. */
    List<Column> free(Table table) {
        return table.columns().stream()
                .filter(column -> column.kind() != CellKind.EMPTY
                        && layout.roleOf(column.index()).isEmpty())
                .toList();
    }
}
