package org.tempoblock.input.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tempoblock.input.rows.Row;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.NumberText;

/** What rows of data look like, learnt from the lower rows of a table, so that the upper ones can be judged. */
final class DataRowPattern {
    private final List<CellKind> kinds = new ArrayList<>();
    private final List<Row> lower;
    private final Set<String> values = new HashSet<>();

    DataRowPattern(List<Row> lower) {
        this.lower = lower;
        int width = TableHead.usualWidth(lower);
        for (int column = 0; column < width; column++) {
            kinds.add(ColumnProfile.usualKind(ColumnProfile.cellsOf(column, lower)));
        }
    }

    /** Whether any column holds numbers or times, by which a header can be told from data. */
    boolean hasNumbers() {
        return kinds.stream().anyMatch(CellKind::canBeTime);
    }

    /** Whether a row is beyond doubt one of data. */
    boolean isFull(Row row) {
        return filled(row) >= (kinds.size() == 2 ? 2 : 3) && fits(row) > 0 && misfits(row) == 0;
    }

    /** Whether a row is more likely faulty data than a title. */
    boolean resembles(Row row) {
        return filled(row) >= 2
                && !numbersColumns(row)
                && (fits(row) >= Math.max(1, misfits(row))
                        || 2 * row.cells().stream().filter(values()::contains).count() > filled(row));
    }

    /** pandas names columns 0, 1, 2 … when it was given no names. But persons 1 and 2 may also meet at time 0. */
    boolean numbersColumns(Row row) {
        List<String> cells = row.cells().stream().dropWhile(String::isEmpty).toList();
        return cells.size() >= 3
                && IntStream.range(0, cells.size()).allMatch(at -> cells.get(at).equals(String.valueOf(at)))
                && (cells.size() < row.size()
                        || cells.size() > 4
                        || kinds.stream().anyMatch(kind -> kind != CellKind.NUMBER)
                        || hasNoSmallIds());
    }

    /** The higher, the likelier that a row is the header; negative when it cannot be. */
    int headerScore(Row row) {
        if (numbersColumns(row)) {
            return 0;
        }
        if (filled(row) < Math.min(3, kinds.size()) || resembles(row)) {
            return -1;
        }
        int known = (int) row.cells().stream().filter(ColumnNames::isKnown).count();
        boolean spans = Math.abs(row.size() - kinds.size()) <= 1;
        if (row.isComment()) {
            // Prose can hold a known word or two; a header is made of them.
            return spans
                            && known
                                    >= Math.min(3, kinds.size())
                                            - (row.size() == kinds.size() && kinds.size() > 3 ? 1 : 0)
                    ? 2 * known
                    : -1;
        }
        // A row of units may follow the header.
        boolean units = row.cells().stream().anyMatch(cell -> cell.matches("[(\\[].*[)\\]]"));
        return (units ? 0 : 2 * Math.min(known, kinds.size()) * (spans ? 2 : 1)) + (spans ? 1 : 0);
    }

    /** The cells of the rows of data. They are gathered when first needed, which without a header or a title is never. */
    private Set<String> values() {
        if (values.isEmpty()) {
            lower.stream().filter(row -> fits(row) > 0).forEach(row -> values.addAll(row.cells()));
            values.remove("");
        }
        return values;
    }

    private boolean hasNoSmallIds() {
        return lower.size() >= 10
                && lower.stream()
                        .noneMatch(row -> NumberText.either(row.get(1)) < 100 || NumberText.either(row.get(2)) < 100);
    }

    private static long filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private long fits(Row row) {
        return typedCells(row, CellKind::canBeTime);
    }

    private long misfits(Row row) {
        return typedCells(row, kind -> kind == CellKind.TEXT);
    }

    /** How many of a row's cells, in the columns that hold numbers or times, are of a wanted kind. */
    private int typedCells(Row row, Predicate<CellKind> wanted) {
        int count = 0;
        for (int at = 0; at < kinds.size(); at++) {
            count += kinds.get(at).canBeTime() && wanted.test(CellKind.of(row.get(at))) ? 1 : 0;
        }
        return count;
    }
}
