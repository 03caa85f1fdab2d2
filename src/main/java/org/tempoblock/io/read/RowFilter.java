package org.tempoblock.io.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Role;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.options.Filter;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.value.Cells;

/** Keeps the rows that meet {@code COLUMN=VALUE} and {@code COLUMN!=VALUE}. Several values for one column are alternatives. */
final class RowFilter {
    private record Condition(int column, boolean wanted, Set<String> values) {}

    private final List<Condition> conditions = new ArrayList<>();

    RowFilter(ReadOptions options, Table table, Layout layout) {
        for (String text : options.all(ReadOption.WHERE)) {
            Filter filter = Filter.parse(text);
            for (int column : columns(filter.column(), table, layout)) {
                condition(column, filter.wanted()).values().add(Cells.clean(filter.value()));
            }
        }
    }

    boolean keeps(Row row) {
        for (Condition condition : conditions) {
            if (condition.values().contains(row.get(condition.column())) != condition.wanted()) {
                return false;
            }
        }
        return true;
    }

    /** A column goes by its name or position, or else by its role; "person" is both ids. */
    private static List<Integer> columns(String name, Table table, Layout layout) {
        if (table.names().stream().noneMatch(name::equalsIgnoreCase)) {
            if (name.equalsIgnoreCase(Filter.EITHER_PERSON)) {
                return List.of(layout.of(Role.SOURCE), layout.of(Role.TARGET));
            }
            for (Role role : Role.values()) {
                if (layout.has(role) && role.key().equalsIgnoreCase(name)) {
                    return List.of(layout.of(role));
                }
            }
        }
        return List.of(table.find(name));
    }

    private Condition condition(int column, boolean wanted) {
        for (Condition known : conditions) {
            if (known.column() == column && known.wanted() == wanted) {
                return known;
            }
        }
        conditions.add(new Condition(column, wanted, new HashSet<>()));
        return conditions.get(conditions.size() - 1);
    }
}
