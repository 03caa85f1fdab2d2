package org.tempoblock.input.shape;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tempoblock.input.columns.ColumnNames;
import org.tempoblock.input.columns.ProfiledTable;
import org.tempoblock.input.columns.TimeHeaders;
import org.tempoblock.input.options.ReadMonitor;
import org.tempoblock.input.options.ReadQuestion;
import org.tempoblock.input.source.TableSource;
import org.tempoblock.input.source.TableSources;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.message.Message;
import org.tempoblock.settings.reading.ColumnRole;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.ReadOptions;
import org.tempoblock.settings.reading.StatedRoles;
import org.tempoblock.settings.reading.TableShape;

/** Opens each table so that its rows have a time: matrices become rows of contacts, and a file that is one step gets a column that says so. */
public final class TableOpener {

    private final ReadOptions options;
    private final @Nullable MatrixTables matrices;
    private final Map<Integer, TableSource> untimed = new LinkedHashMap<>();
    private final Map<Integer, String> fileTimes = new HashMap<>();

    private boolean manyTables;

    public TableOpener(TableSources containers, ReadOptions options, ReadMonitor monitor) {
        this.options = options;
        matrices = options.shape() == TableShape.MATRIX ? new MatrixTables(containers, options, monitor) : null;
    }

    /** Takes shorter samples from now on. */
    public void expectManyTables() {
        manyTables = true;
    }

    /** Until {@link #settleTimes} is called, every table without times of its own is step 1. */
    public ProfiledTable open(TableSource source) throws IOException {
        if (matrices != null) {
            return ProfiledTable.of(matrices.reshaped(source), options, manyTables);
        }
        ProfiledTable table = ProfiledTable.of(source, options, manyTables);
        if (options.shape() == TableShape.WAVES) {
            table = TimeHeaders.stacked(table);
        } else if (options.shape() == TableShape.ATTENDANCE && TimeHeaders.headAttendance(table)) {
            table = TimeHeaders.transposed(table);
        }
        if (options.has(ReadOption.TIME_BY_FILE) || isUntimedGraph(table)) {
            // The rows are not kept, so that the buffers of a thousand files are not either.
            untimed.put(source.number(), source.withRows(() -> null));
            return table.withFileCell(fileTimes.getOrDefault(source.number(), "1"), true);
        }
        String name = source.bareName();
        boolean dated = options.roles().roles().stream()
                .anyMatch(stated ->
                        stated.role().isNumeric() && stated.column().equalsIgnoreCase(StatedRoles.FILE_COLUMN));
        return table.withFileCell(dated ? FileTimes.date(name).orElse(name) : name, false);
    }

    /** Gives a time to each table that has none, once it is known which tables are waves of contacts. Returns what was assumed. */
    public List<Message> settleTimes(Set<Integer> waves) {
        List<TableSource> tables = FileTimes.inOrder(untimed.values().stream()
                .filter(table -> waves.contains(table.number()))
                .toList());
        if (tables.isEmpty()) {
            return matrices == null ? List.of() : matrices.warnings();
        }
        if (!options.has(ReadOption.TIME_BY_FILE) && (tables.size() == 1 || tables.size() < waves.size())) {
            throw new ReadQuestion(Message.of(
                    "The edges of " + tables.get(0).name()
                            + " have no times, and a network without times cannot be used. If there is such a graph for each day or wave, open those together. If an attribute of the edges is their time, give it that role.",
                    ReadOption.COLUMNS));
        }
        Optional<List<String>> dates = FileTimes.dates(tables);
        for (int at = 0; at < tables.size(); at++) {
            fileTimes.put(
                    tables.get(at).number(), dates.isPresent() ? dates.get().get(at) : String.valueOf(at + 1));
        }
        return dates.isPresent() ? List.of() : List.of(FileTimes.describeSteps(tables));
    }

    /** Whether each table is a wave of its own, so that two of them may be alike without being copies. */
    public boolean readsWaves() {
        return matrices != null || !fileTimes.isEmpty();
    }

    private boolean isUntimedGraph(ProfiledTable table) {
        return table.source().rows().isGraph()
                && !options.roles().names(ColumnRole.TIME)
                && table.columns().stream()
                        .noneMatch(column -> column.kind() != CellKind.EMPTY
                                && (ColumnNames.namesTime(column.name()) || column.kind() == CellKind.DATE));
    }
}
