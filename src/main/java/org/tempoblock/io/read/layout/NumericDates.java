package org.tempoblock.io.read.layout;

import java.util.Set;
import org.tempoblock.io.read.value.CellKind;
import org.tempoblock.io.read.value.DateText;

/** Numbers that are really dates. */
public final class NumericDates {
    private NumericDates() {}

    /** Whether nearly all cells are digits such as 20090629 or 200906290830. */
    public static boolean areCompactDates(Column column) {
        long dates = column.distinct().stream()
                .filter(cell -> cell.length() % 2 == 0 && cell.length() <= 14 && DateText.parseCompact(cell) != null)
                .count();
        return column.kind() == CellKind.NUMBER
                && dates >= 0.9 * column.distinct().size();
    }

    /** Whether the cells look like a spreadsheet's days since 1900, which it shows when a date loses its format. */
    public static boolean maybeSerialDates(Column column) {
        boolean inRange =
                column.kind() == CellKind.NUMBER && column.quantile(0.02) > 25_000 && column.quantile(0.98) < 55_000;
        boolean longFractions = column.distinct().stream()
                                .filter(cell -> cell.matches("\\d{5}[.,]\\d{5,}"))
                                .count()
                        * 2
                > column.distinct().size();
        return inRange
                && (column.says(Set.of("date", "datetime", "datum", "fecha"))
                        || (longFractions && column.quantile(0.98) - column.quantile(0.02) < 2000));
    }
}
