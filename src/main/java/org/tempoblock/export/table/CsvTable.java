package org.tempoblock.export.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.tempoblock.storage.AtomicFile;
import org.tempoblock.text.Numbers;

/** A table whose columns are functions of a row. A cell is text, a number, or NaN for a value that does not exist. */
public final class CsvTable<T> {
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]|[\\t\\r]");

    private final Supplier<Stream<T>> rows;
    private final StringBuilder comments = new StringBuilder();
    private final List<String> names = new ArrayList<>();
    private final List<Function<T, Object>> cells = new ArrayList<>();
    private final List<Function<T, String>> texts = new ArrayList<>();

    CsvTable(Supplier<Stream<T>> rows) {
        this.rows = rows;
    }

    CsvTable<T> number(String name, Function<T, Number> value) {
        return column(name, value::apply);
    }

    /** A cluster or an interval, which files number from 1; there is none when it is negative. */
    CsvTable<T> ordinal(String name, Function<T, Integer> fromZero) {
        return column(name, fromZero.andThen(index -> index < 0 ? "" : index + 1));
    }

    CsvTable<T> text(String name, Function<T, String> value) {
        texts.add(value);
        return column(name, value.andThen(CsvTable::inert));
    }

    /** Adds a line of our own words above the header. */
    CsvTable<T> comment(String line) {
        comments.append("# ").append(line).append('\n');
        return this;
    }

    void write(Path file) {
        AtomicFile.write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            // Excel reads UTF-8 only after a byte-order mark, which trips some other programs; plain ASCII needs none.
            if (!names.stream().allMatch(CsvTable::ascii)
                    || rows.get().anyMatch(row -> texts.stream().anyMatch(text -> !ascii(text.apply(row))))) {
                writer.write('\uFEFF');
            }
            writer.append(comments);
            try (CSVPrinter printer = new CSVPrinter(
                    writer, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
                printer.printRecord(names.stream().map(CsvTable::inert).toList());
                rows.get().forEachOrdered(row -> print(printer, row));
            }
        });
    }

    /** Adds a column. A name that another column has already gets a number, so that no column hides another. */
    private CsvTable<T> column(String name, Function<T, Object> value) {
        String unique = name;
        for (int copy = 2; names.contains(unique); copy++) {
            unique = name + "_" + copy;
        }
        names.add(unique);
        cells.add(value);
        return this;
    }

    private void print(CSVPrinter printer, T row) {
        try {
            for (Function<T, Object> cell : cells) {
                Object value = cell.apply(row);
                printer.print(
                        value instanceof Double number
                                ? (Double.isFinite(number) ? Numbers.plain(number) : "")
                                : value);
            }
            printer.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula. */
    public static String inert(String text) {
        return !text.isEmpty()
                        && !Character.isLetterOrDigit(text.charAt(0))
                        && FORMULA.matcher(text).lookingAt()
                        && !Numbers.isNumber(text)
                ? "'" + text
                : text;
    }

    private static boolean ascii(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length == text.length();
    }
}
