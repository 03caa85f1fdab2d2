package org.tempoblock.input.source;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.settings.reading.ReadOption;
import org.tempoblock.settings.reading.ReadOptions;

/**
 * How the lines of a text split into cells.
 *
 * @param width the usual number of cells
 * @param spacedValues whether values hold spaces of their own
 */
record TextDialect(Separator separator, int width, boolean spacedValues) {
    private static final Pattern QUOTED =
            Pattern.compile("(?<![^\\s,;|])\"[^\"]{0,4000}+(?:\"\"[^\"]{0,4000}+){0,50}+\"");
    private static final Pattern TWO_NUMBERS = Pattern.compile("\\d+ +\\d+");
    private static final Pattern TWO_WORDS = Pattern.compile("\\p{L} \\p{L}");
    private static final Pattern MARK = Pattern.compile("[,;|]");
    private static final double NEARLY_ALL = 0.95;

    /** How well one separator fits: the shares of lines that it gives enough cells, and its usual number of them. */
    private record SeparatorFit(Separator separator, List<String[]> rows, int width, double usable, double regular) {
        static SeparatorFit of(Separator separator, List<String> lines, int fewest) {
            List<String[]> rows = lines.stream().map(separator::split).toList();
            Map<Integer, Integer> widths = new TreeMap<>();
            rows.stream().filter(row -> row.length >= fewest).forEach(row -> widths.merge(row.length, 1, Integer::sum));
            Map.Entry<Integer, Integer> usual =
                    widths.entrySet().stream().max(Map.Entry.comparingByValue()).orElse(Map.entry(0, 0));
            double all = Math.max(1, lines.size());
            int usable = widths.values().stream().mapToInt(Integer::intValue).sum();
            return new SeparatorFit(separator, rows, usual.getKey(), usable / all, usual.getValue() / all);
        }

        double share(Predicate<String> cell) {
            return rows.stream()
                            .filter(row ->
                                    row.length == width && Arrays.stream(row).anyMatch(cell))
                            .count()
                    / (double) Math.max(1, rows.size());
        }

        TextDialect dialect() {
            return new TextDialect(
                    separator, width, share(cell -> cell.contains(" ") && CellKind.of(cell) == CellKind.TEXT) > 0);
        }
    }

    /** Finds the dialect of a text from its first lines, given the fewest columns that a table of its kind has. */
    static TextDialect of(List<String> head, int usualFewest, ReadOptions options) {
        List<String> lines = evidence(head, usualFewest);
        // Lines without any digit have no time, and two columns of names must not be cut at their spaces to make one.
        int fewest = lines.stream().allMatch(line -> line.chars().noneMatch(Character::isDigit))
                ? Math.min(2, usualFewest)
                : usualFewest;
        Optional<String> stated = options.get(ReadOption.SEPARATOR);
        if (stated.isPresent()) {
            return SeparatorFit.of(Separator.valueOf(stated.get().toUpperCase(Locale.ROOT)), lines, fewest)
                    .dialect();
        }
        SeparatorFit best = SeparatorFit.of(Separator.TAB, lines, fewest);
        double usable = best.usable();
        for (Separator separator : List.of(Separator.SEMICOLON, Separator.PIPE, Separator.COMMA)) {
            SeparatorFit fit = SeparatorFit.of(separator, lines, fewest);
            usable += fit.usable();
            // The rarer mark is the likelier separator: commas also turn up in names and numbers.
            if (fit.regular() > best.regular() + (best.usable() > 0.5 && best.width() > 2 ? 0.02 : 0)) {
                best = fit;
            }
        }
        // A list in the second of two columns has marks of its own, but a different number of them on each line.
        boolean ragged = best.regular() < 0.8
                && (best.usable() > best.regular()
                        || SeparatorFit.of(Separator.MIXED, lines, fewest).regular() < 0.8);
        for (Separator separator :
                ragged ? List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA) : List.<Separator>of()) {
            SeparatorFit two = SeparatorFit.of(separator, lines, 2);
            if (two.width() == 2 && two.regular() == 1) {
                return two.dialect();
            }
        }
        SeparatorFit spaces = SeparatorFit.of(Separator.SPACE, lines, fewest);
        boolean spacesAlone = spaces.share(cell -> MARK.matcher(cell).find() && !isNumberWithComma(cell)) < 0.2;
        boolean tabsHold = best.separator() == Separator.TAB
                && best.regular() >= spaces.regular()
                && best.share(cell -> TWO_NUMBERS.matcher(cell).matches() && CellKind.of(cell) == CellKind.TEXT) < 0.5;
        if (usable < 0.5) {
            SeparatorFit aligned = SeparatorFit.of(Separator.ALIGNED, lines, fewest);
            if (isAligned(aligned)) {
                return aligned.dialect();
            }
        }
        if (spaces.regular() >= NEARLY_ALL && spacesAlone && !tabsHold) {
            return spaces.dialect();
        }
        if (usable >= 0.5) {
            return best.dialect();
        }
        SeparatorFit mixed = SeparatorFit.of(Separator.MIXED, lines, fewest);
        if (spaces.usable() >= 0.5 && spacesAlone) {
            return spaces.dialect();
        }
        // A table with too few columns must not be given more by cutting its values at their spaces.
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                .map(separator -> SeparatorFit.of(separator, lines, 2))
                .filter(narrow -> narrow.regular() >= NEARLY_ALL && narrow.share(TWO_WORDS.asPredicate()) > 0)
                .findFirst()
                .orElse(mixed)
                .dialect();
    }

    /** A comma at the end of a number is a separator beside a space. */
    private static boolean isNumberWithComma(String cell) {
        return CellKind.of(cell) == CellKind.NUMBER && !cell.startsWith(",") && !cell.endsWith(",");
    }

    /** Whether the lines are set in columns, with wide gaps between values that hold single spaces. */
    private static boolean isAligned(SeparatorFit aligned) {
        return aligned.regular() >= NEARLY_ALL
                && aligned.share(TWO_WORDS.asPredicate()) > 0
                && aligned.share(cell -> cell.matches("[\\d.,]+ .*|.* [\\d.,]+") && CellKind.of(cell) == CellKind.TEXT)
                        < 0.2;
    }

    /** The lines that can be rows of data, with what is quoted blanked out. */
    private static List<String> evidence(List<String> head, int fewest) {
        // A spreadsheet that took each line for one cell saves it whole within quotes.
        boolean wrapped = head.stream()
                .allMatch(line -> line.isEmpty() || QUOTED.matcher(line).matches());
        String text = head.stream()
                .map(line -> wrapped && !line.isEmpty()
                        ? line.substring(1, line.length() - 1).replace("\"\"", "\"")
                        : line)
                .collect(Collectors.joining("\n"));
        List<String> all = (text.contains("\"") ? QUOTED.matcher(text).replaceAll("q0") : text)
                .lines()
                .filter(line -> !CellText.clean(line).isEmpty())
                .toList();
        List<String> plain =
                all.stream().filter(line -> !TextRows.isComment(line)).toList();
        List<String> lines = plain.isEmpty() ? all : plain;
        // A contact has a time, so a line without a digit is a title or a header.
        List<String> timed = lines.stream()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .toList();
        return fewest > 2 && (timed.size() > 1 || (timed.size() == 1 && lines.size() < 10)) ? timed : lines;
    }

    /** Splits a line that is short of cells by another separator, if one gives it the usual number. */
    String[] mend(String line, String[] cells) {
        if (cells.length >= width || (cells.length > 1 && spacedValues)) {
            return cells;
        }
        for (Separator other : Separator.values()) {
            String[] again = other.split(line);
            if (again.length == width) {
                return again;
            }
        }
        return cells;
    }
}
