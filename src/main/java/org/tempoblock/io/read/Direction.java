package org.tempoblock.io.read;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.tempoblock.data.InputException;
import org.tempoblock.io.read.layout.Column;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.source.Row;

/** What the files say about the direction of their contacts: in a Type column, as Gephi does, or in a comment. */
final class Direction {
    private static final Pattern DIRECTED = Pattern.compile("(?i)%\\s*asym\\b.*|#\\s*directed\\b.*");
    private static final Pattern BIPARTITE = Pattern.compile("%\\s*bip\\s.*");
    private static final Set<String> TYPES = Set.of("directed", "undirected", "mutual");

    private boolean directed;
    private boolean undirected;
    private int column = Layout.ABSENT;

    void start(Table table) {
        if (table.preamble().stream().anyMatch(BIPARTITE.asMatchPredicate())) {
            throw new InputException(
                    table.name() + " links people to things (it is marked “bip”), and numbers both from 1."
                            + " Tempoblock needs contacts between people.");
        }
        directed |= table.preamble().stream().anyMatch(DIRECTED.asMatchPredicate());
        column = table.columns().stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase("type")
                        && !candidate.distinct().isEmpty())
                .filter(candidate ->
                        candidate.distinct().stream().allMatch(cell -> TYPES.contains(cell.toLowerCase(Locale.ROOT))))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(Layout.ABSENT);
    }

    void see(Row row) {
        if (column != Layout.ABSENT && !row.get(column).isEmpty()) {
            boolean oneWay = row.get(column).equalsIgnoreCase("directed");
            directed |= oneWay;
            undirected |= !oneWay;
        }
    }

    boolean isDirected(ReadOptions options) {
        if (options.has(ReadOption.DIRECTED) || options.has(ReadOption.UNDIRECTED)) {
            return options.has(ReadOption.DIRECTED);
        }
        if (directed && undirected) {
            throw new Question(
                    "The file marks some contacts as directed and others as undirected, and all must be read alike.",
                    new Question.Answer("Directed", ReadOption.DIRECTED, ""),
                    new Question.Answer("Undirected", ReadOption.UNDIRECTED, ""));
        }
        return directed;
    }
}
