package org.tempoblock.io.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tempoblock.data.Clock;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.InputException;
import org.tempoblock.data.TimeText;
import org.tempoblock.io.read.layout.Guess;
import org.tempoblock.io.read.layout.Layout;
import org.tempoblock.io.read.layout.Role;
import org.tempoblock.io.read.layout.Table;
import org.tempoblock.io.read.options.ReadMonitor;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.io.read.source.Row;
import org.tempoblock.io.read.source.Sources;
import org.tempoblock.io.read.time.Clocks;
import org.tempoblock.io.read.time.Conventions;
import org.tempoblock.io.read.time.TimeOptions;

/**
 * The first rows of a file as they are understood, which can be had even while a question is open.
 *
 * @param table the name of the file, member or sheet that is shown
 * @param names the header's name for each column; empty where it gives none
 */
public record Preview(String table, List<String> names, Layout layout, List<Line> lines) {
    private static final int LINES = 50;
    private static final int CLOCK_ROWS = 2000;

    /**
     * One row.
     *
     * @param understood its time in words, or why it is skipped; empty while that cannot be told
     */
    public record Line(long number, List<String> cells, String understood, boolean skipped) {}

    /** Reads the top of the files, and more only to settle the order of day and month or the decimal mark. */
    public static Preview of(List<Path> files, ReadOptions options, ReadMonitor monitor) {
        Sources sources = ContactReader.sources(files, options);
        int shown = new Survey(sources, options.without(ReadOption.COLUMNS), monitor)
                .likeliest()
                .orElse(0);
        List<Table> tables = new ArrayList<>();
        sources.forEach(monitor.silent(), source -> source.number() != shown || !tables.add(Table.of(source, options)));
        if (tables.isEmpty()) {
            return new Preview("", List.of(), Layout.EMPTY, List.of());
        }
        Table table = tables.get(0);
        Layout layout = Guess.of(table, options).layout();
        List<Row> rows = table.sample().stream().limit(LINES).toList();
        List<Line> lines = rows.stream()
                .map(row -> new Line(row.line(), row.cells(), "", false))
                .toList();
        try {
            if (layout.isComplete()) {
                lines = understand(
                        table,
                        layout,
                        options,
                        ContactReader.conventions(sources, Map.of(shown, layout), options, monitor));
            }
        } catch (InputException open) {
            // Reading the whole file raises the same question, and that is where it is asked.
        }
        return new Preview(table.name(), table.names(), layout, lines);
    }

    private static List<Line> understand(Table table, Layout layout, ReadOptions options, Conventions conventions) {
        RowReader reader = new RowReader(table, layout, options, conventions);
        ContactLog.Builder contacts = new ContactLog.Builder();
        List<Row> rows = table.sample().stream().limit(CLOCK_ROWS).toList();
        for (Row row : rows) {
            if (reader.read(row) == null) {
                contacts.add(reader.source, reader.target, reader.start, reader.end, 1);
            }
        }
        Clock clock = contacts.rows() == 0
                ? Clock.elapsedSeconds()
                : Clocks.choose(
                        contacts.build(),
                        reader.times.form(),
                        table.column(layout.of(Role.TIME)).name(),
                        TimeOptions.of(options),
                        unused -> {});
        // An endless range makes every date show its year, where a misread would show.
        TimeText text = new TimeText(clock, 0, Double.MAX_VALUE);
        return rows.stream()
                .limit(LINES)
                .map(row -> {
                    Skip skip = reader.read(row);
                    String understood = skip != null
                            ? "skipped: " + skip.reason
                            : reader.end > reader.start
                                    ? text.span(reader.start, reader.end)
                                    : text.point(reader.start);
                    return new Line(row.line(), row.cells(), understood, skip != null);
                })
                .toList();
    }
}
