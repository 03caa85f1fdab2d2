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
        return guess.layout().isComplete() ? Extras.add(table, guess) : guess;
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

    /** The columns that hold something and have no role yet. */
    List<Column> free(Table table) {
        return table.columns().stream()
                .filter(column -> column.kind() != CellKind.EMPTY
                        && layout.roleOf(column.index()).isEmpty())
                .toList();
    }
}
