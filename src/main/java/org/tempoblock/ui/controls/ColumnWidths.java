package org.tempoblock.ui.controls;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** Shares a table's spare width among its columns. Unlike the built-in policies, it scrolls when there is too little. */
final class ColumnWidths {
    private static final double SCROLL_BAR = 14;
    private static final double MOST_GROWTH = 2.2;
    private static final double LETTER = 7.7;
    private static final double PADDING = 14;
    private static final double WIDEST = 170;

    private final TableView<?> table;
    private final Map<TableColumn<?, ?>, Double> least = new HashMap<>();
    private final Map<TableColumn<?, ?>, Double> needed = new HashMap<>();

    ColumnWidths(TableView<?> table) {
        this.table = table;
        table.widthProperty().subscribe((before, now) -> spread());
    }

    void add(TableColumn<?, ?> column, double width) {
        least.keySet().retainAll(table.getColumns());
        needed.keySet().retainAll(table.getColumns());
        least.put(column, width);
        spread();
    }

    /** Makes room in a column for text of so many letters. */
    void fit(TableColumn<?, ?> column, int letters) {
        needed.put(column, Math.min(WIDEST, PADDING + LETTER * letters));
        spread();
    }

    private void spread() {
        double sum = least.keySet().stream().mapToDouble(this::wanted).sum();
        double growth = Math.max(1, Math.min(MOST_GROWTH, (table.getWidth() - SCROLL_BAR) / sum));
        least.keySet().forEach(column -> column.setPrefWidth(Math.floor(wanted(column) * growth)));
    }

    private double wanted(TableColumn<?, ?> column) {
        return Math.max(least.getOrDefault(column, 0.0), needed.getOrDefault(column, 0.0));
    }
}
