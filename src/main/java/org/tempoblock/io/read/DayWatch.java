package org.tempoblock.io.read;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import org.tempoblock.io.read.layout.Column;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Role;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.options.Question;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.value.CellKind;

/** Notices times that start again each day, which would pile all days on top of each other. */
final class DayWatch {
    private static final int MOST_DAYS = 10_000;

    private final Table table;
    private final Layout layout;
    private final int column;
    private final Map<String, DoubleSummaryStatistics> days = new HashMap<>();

    DayWatch(Table table, Layout layout, ReadOptions options) {
        this.table = table;
        this.layout = layout;
        boolean settled = layout.has(Role.DATE)
                || options.has(ReadOption.COLUMNS)
                || table.column(layout.of(Role.TIME)).kind() == CellKind.DATE;
        column = table.columns().stream()
                .filter(day -> !settled
                        && day.name().matches("(?i)day|date")
                        && layout.roleOf(day.index()).isEmpty())
                .mapToInt(Column::index)
                .findFirst()
                .orElse(Layout.ABSENT);
    }

    void see(Row row, double time) {
        if (column != Layout.ABSENT && days.size() < MOST_DAYS) {
            days.computeIfAbsent(row.get(column), unused -> new DoubleSummaryStatistics())
                    .accept(time);
        }
    }

    void judge() {
        double each = days.values().stream()
                .mapToDouble(day -> day.getMax() - day.getMin())
                .sum();
        double all = days.values().stream()
                        .mapToDouble(DoubleSummaryStatistics::getMax)
                        .max()
                        .orElse(0)
                - days.values().stream()
                        .mapToDouble(DoubleSummaryStatistics::getMin)
                        .min()
                        .orElse(0);
        if (each > 1.1 * all) {
            throw new Question(
                    "The times seem to start again for each value of "
                            + table.column(column).describe() + ".",
                    new Question.Answer(
                            "Add the day to the time",
                            ReadOption.COLUMNS,
                            layout.with(Role.DATE, column).spec()),
                    new Question.Answer("Use the time alone", ReadOption.COLUMNS, layout.spec()));
        }
    }
}
