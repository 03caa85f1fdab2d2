package org.tempoblock.io.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.data.Limits;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Role;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.time.Conventions;
import org.tempoblock.io.read.time.TimeOptions;
import org.tempoblock.io.read.time.TimeReader;
import org.tempoblock.io.read.value.CellKind;
import org.tempoblock.io.read.value.Cells;

/** Reads one row at a time as a contact. What it found is valid until the next row. */
final class RowReader {
    final TimeReader times;
    String source = "";
    String target = "";
    double start;
    double end;
    int weight;

    private final Table table;
    private final Layout layout;
    private final Conventions conventions;
    private final RowFilter filter;
    private final int sourceColumn;
    private final int targetColumn;
    private final IdText sourceIds;
    private final IdText targetIds;
    private final int timeColumn;
    private final int weightColumn;
    private final int width;
    private final boolean regular;
    private final Set<String> sampledIds = new HashSet<>();

    RowReader(Table table, Layout layout, ReadOptions options, Conventions conventions) {
        this.table = table;
        this.layout = layout;
        this.conventions = conventions;
        times = new TimeReader(table, layout, TimeOptions.of(options), conventions);
        filter = new RowFilter(options, table, layout);
        sourceColumn = layout.of(Role.SOURCE);
        targetColumn = layout.of(Role.TARGET);
        sourceIds = new IdText(table.column(sourceColumn), table.column(targetColumn));
        targetIds = new IdText(table.column(targetColumn), table.column(sourceColumn));
        timeColumn = layout.of(Role.TIME);
        weightColumn = layout.of(Role.WEIGHT);
        width = table.columns().size();
        List<Row> inLine =
                table.sample().stream().filter(row -> !mayBeShifted(row)).toList();
        regular = table.hasHeader() || inLine.size() >= 0.6 * table.sample().size();
        inLine.forEach(row -> sampledIds.addAll(List.of(row.get(sourceColumn), row.get(targetColumn))));
    }

    /** Whether a row is no data at all: a comment, or the header again where files were joined. */
    boolean isAside(Row row) {
        if (row.isComment()) {
            return row.size() != width
                    || !CellKind.of(row.get(timeColumn)).canBeTime()
                    || !(sampledIds.contains(row.get(sourceColumn))
                            || sampledIds.contains(row.get(targetColumn))
                            || !row.comment().matches(".\\s.*"));
        }
        String name = table.column(timeColumn).name();
        return !name.isEmpty()
                && row.get(timeColumn).equalsIgnoreCase(name)
                && row.get(sourceColumn)
                        .equalsIgnoreCase(table.column(sourceColumn).name());
    }

    /** Null when the row is a contact. */
    @Nullable
    Skip read(Row row) {
        if (row.isComment()) {
            return Skip.COMMENTED;
        }
        if (!filter.keeps(row)) {
            return Skip.FILTERED;
        }
        source = sourceIds.of(row.get(sourceColumn));
        target = targetIds.of(row.get(targetColumn));
        start = times.start(row);
        if (source.isEmpty() || target.isEmpty()) {
            return row.size() < width && (Double.isNaN(start) || row.size() < 2) ? Skip.TOO_FEW : Skip.BLANK_ID;
        }
        if (source.equals(target)) {
            return Skip.SELF_CONTACT;
        }
        end = times.end(row, start);
        if (!Double.isFinite(end - start)) {
            return row.get(timeColumn).isEmpty() ? Skip.NO_TIME : Skip.BAD_TIME;
        }
        // "20,Lee, Ann,Bob" must not make a person of Lee, but a comma in a closing note is harmless.
        if (regular && mayBeShifted(row) && !(sampledIds.contains(source) && sampledIds.contains(target))) {
            return Skip.SHIFTED;
        }
        return end < start ? Skip.BACKWARDS : readWeight(row);
    }

    List<String> warnings() {
        return Stream.of(times.warnings(), sourceIds.warnings(), targetIds.warnings())
                .flatMap(List::stream)
                .toList();
    }

    private @Nullable Skip readWeight(Row row) {
        double count = weightColumn == Layout.ABSENT ? 1 : conventions.number(row.get(weightColumn));
        if (count != Math.rint(count) && !Double.isNaN(count)) {
            throw new Question(
                    "Line " + row.line() + " of " + table.name() + " has the count "
                            + Cells.quoted(row.get(weightColumn)) + ", which is not a whole number.",
                    new Question.Answer(
                            "Count each row once",
                            ReadOption.COLUMNS,
                            layout.with(Role.WEIGHT, Layout.ABSENT).spec()));
        }
        if (!(count >= 0 && count <= Limits.VOLUME)) {
            return Skip.BAD_COUNT;
        }
        weight = (int) count;
        return weight == 0 ? Skip.ZERO_COUNT : null;
    }

    private boolean mayBeShifted(Row row) {
        return table.source().rows().mayBeShifted(row, width);
    }
}
