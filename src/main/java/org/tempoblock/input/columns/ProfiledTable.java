package org.tempoblock.input.columns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempoblock.input.rows.Row;
import org.tempoblock.input.rows.RowStream;
import org.tempoblock.input.source.TableSource;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.message.InputException;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.ReadOptions;
import org.tempoblock.settings.reading.StatedRoles;
import org.tempoblock.text.Numbers;

/** A table with its header found, a profile of each column, and its rows of data still to be read. */
public final class ProfiledTable {
    private static final int SAMPLE_ROWS = 10_000;

    /** Where there are many tables, they make up for each other, and long samples of all would take longer than reading them. */
    private static final int SAMPLE_ROWS_AMONG_MANY = 1000;

    private static final int SAMPLE_CELLS = 400_000;
    static final int MOST_COLUMNS = 2000;

    /** The word "step" in this name makes numbered files count as steps. */
    private static final String FILE_TIME = "step or date of the file";

    private final TableSource source;
    private final List<String> preamble;
    private final List<Row> sample;
    private final List<ColumnProfile> columns;
    private final RowStream rows;
    private final boolean sharedWeights;
    private ColumnProfile fileColumn;
    private final List<Row> topRows;

    private ProfiledTable(
            TableSource source, List<Row> topRows, TableHead head, RowStream rest, boolean sharedWeights) {
        if (head.names().size() > MOST_COLUMNS) {
            throw new InputException(source.name() + " has more than " + Numbers.grouped(MOST_COLUMNS)
                    + " columns. Save the data with one contact on each line.");
        }
        this.source = source;
        this.sharedWeights = sharedWeights;
        this.topRows = topRows;
        preamble = head.preamble();
        sample = head.body().stream()
                .filter(row -> !row.isComment() && !row.cells().equals(head.names()) && !isTotal(row))
                .toList();
        // Names such as V1, V2, V3 or A, B, C only number the columns, and have no words to go by.
        boolean numbered = head.names().size() > 2
                && head.names().stream()
                                .filter(name -> !name.isEmpty())
                                .map(name -> name.replaceAll("\\d+$|^[A-Ea-e]$", ""))
                                .distinct()
                                .count()
                        == 1;
        columns = IntStream.range(0, head.names().size())
                .mapToObj(at -> new ColumnProfile(
                        at,
                        head.names().get(at),
                        numbered ? List.of() : CellText.words(head.names().get(at)),
                        sample))
                .toList();
        rows = joined(head.body(), rest);
        fileColumn = new ColumnProfile(Row.FILE, StatedRoles.FILE_COLUMN, List.of());
    }

    /** Reads the top of a table of contacts. */
    public static ProfiledTable of(TableSource source, ReadOptions options, boolean amongMany) throws IOException {
        List<Row> topRows = top(source.rows(), amongMany ? SAMPLE_ROWS_AMONG_MANY : SAMPLE_ROWS);
        TableHead head = TableHead.find(
                topRows,
                source.rows().startsWithNames() ? options.with(ReadOption.HEADER, ReadOption.HEADER_ON_TOP) : options);
        Optional<TimeSetColumns> sets = TimeSetColumns.of(head);
        ProfiledTable table = new ProfiledTable(source, topRows, head, source.rows(), false);
        if (sets.isPresent()) {
            return table.reshaped(
                    sets.get().names(head.names()),
                    table.rows.spread(sets.get()::spread),
                    sets.get().weights() == ColumnLayout.ABSENT);
        }
        Optional<RowStream> whole = JoinedTimeRows.of(head, table.rows);
        return whole.isEmpty()
                ? table
                : table.reshaped(
                        Stream.concat(head.names().stream(), Stream.of(JoinedTimeRows.NAME))
                                .toList(),
                        whole.get());
    }

    /** A table whose rows are made from those of this one, which cannot be read after. */
    ProfiledTable reshaped(List<String> names, RowStream made) throws IOException {
        return reshaped(names, made, false);
    }

    private ProfiledTable reshaped(List<String> names, RowStream made, boolean shared) throws IOException {
        return new ProfiledTable(source, topRows, new TableHead(names, preamble, top(made, SAMPLE_ROWS)), made, shared);
    }

    /** Whether a row sums up the others. */
    public static boolean isTotal(Row row) {
        String label = row.get(0).isEmpty() ? row.get(1) : row.get(0);
        return label.length() > 2
                && label.charAt(0) > '9'
                && Vocabulary.TOTAL.has(label.replace(" ", "").replace(":", "").toLowerCase(Locale.ROOT));
    }

    /** Fills the column {@link Row#FILE} with the name of the file, or with the time that the file stands for. */
    public ProfiledTable withFileCell(String cell, boolean isTime) {
        sample.forEach(row -> row.inFile(cell));
        fileColumn = new ColumnProfile(Row.FILE, isTime ? FILE_TIME : StatedRoles.FILE_COLUMN, sample);
        return this;
    }

    public boolean hasFileTime() {
        return fileColumn.name().equals(FILE_TIME);
    }

    /** The first rows as they stand in the file, with any titles and header. */
    public List<Row> topRows() {
        return topRows;
    }

    public TableSource source() {
        return source;
    }

    public String name() {
        return source.name();
    }

    /** The comments and titles above the data. */
    public List<String> preamble() {
        return preamble;
    }

    /** The first rows of data. */
    public List<Row> sample() {
        return sample;
    }

    public List<ColumnProfile> columns() {
        return columns;
    }

    public ColumnProfile column(int index) {
        return index == Row.FILE ? fileColumn : columns.get(index);
    }

    public List<String> names() {
        return columns.stream().map(ColumnProfile::name).toList();
    }

    public boolean hasHeader() {
        return columns.stream().anyMatch(column -> !column.name().isEmpty());
    }

    /** All rows of data, from the first. */
    public RowStream rows() {
        String cell = fileColumn.cells().stream().findFirst().orElse("");
        return () -> {
            Row row = rows.next();
            return row == null ? null : row.inFile(cell);
        };
    }

    /** The columns that hold something and have no role in a layout. */
    public List<ColumnProfile> free(ColumnLayout layout) {
        return columns.stream()
                .filter(column -> column.kind() != CellKind.EMPTY
                        && layout.roleOf(column.index()).isEmpty())
                .toList();
    }

    /** The column with this name, in any letter case, or at this position from 1. */
    public int find(String nameOrPosition) {
        String wanted = CellText.clean(nameOrPosition);
        boolean position = wanted.matches("\\d{1,6}");
        Stream<Predicate<ColumnProfile>> tests = position
                ? Stream.of(
                        column -> column.index() + 1 == Integer.parseInt(wanted),
                        column -> column.name().equals(wanted))
                : Stream.of(
                        column -> column.name().equals(wanted),
                        column -> CellText.words(column.name()).equals(CellText.words(wanted)));
        // The time of the file was once a column after the last, and is still found there.
        boolean ofFile = wanted.equalsIgnoreCase(StatedRoles.FILE_COLUMN)
                || (hasFileTime() && wanted.equals(String.valueOf(columns.size() + 1)));
        return Stream.concat(
                        tests.flatMap(test -> columns.stream().filter(test)),
                        ofFile ? Stream.of(fileColumn) : Stream.empty())
                .filter(unused -> !wanted.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(name() + " has no column " + CellText.quoted(wanted)
                        + ". Its columns are " + (hasHeader() ? CellText.some(names()) + ", or " : "") + "1 to "
                        + columns.size() + "."))
                .index();
    }

    /** Whether its rows were spread from sets of times, whose weight belongs to the whole set. */
    public boolean hasSharedWeights() {
        return sharedWeights;
    }

    private static List<Row> top(RowStream rows, int mostRows) throws IOException {
        List<Row> top = new ArrayList<>();
        for (long cells = 0; top.size() < mostRows && cells < SAMPLE_CELLS; ) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            top.add(row);
            cells += row.size();
        }
        return top;
    }

    private static RowStream joined(List<Row> first, RowStream rest) {
        Iterator<Row> ahead = first.iterator();
        return () -> ahead.hasNext() ? ahead.next() : rest.next();
    }
}
