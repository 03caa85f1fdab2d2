package org.tempoblock.input.columns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.tempoblock.input.rows.Row;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.CellText;
import org.tempoblock.input.value.DateText;
import org.tempoblock.input.value.NumberText;
import org.tempoblock.input.value.NumberedWords;
import org.tempoblock.input.value.PresenceMark;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.input.value.WrittenDateTime;
import org.tempoblock.settings.reading.DateOrder;

/** What the first rows say about one column. */
public final class ColumnProfile {
    private static final double UNIX_LOW = 3e8;

    private final int index;
    private final String name;
    private final List<String> words;
    private final List<String> cells;
    /** How often each value occurs, in the order of its first row. A blank cell is no value. */
    private final Map<String, Integer> uses = new LinkedHashMap<>();

    private final Set<String> distinct = uses.keySet();
    private final CellKind kind;
    private final double[] values;
    private final double[] sorted;
    private final boolean whole;
    private final boolean rising;

    ColumnProfile(int index, String name, List<Row> rows) {
        this(index, name, CellText.words(name), rows);
    }

    ColumnProfile(int index, String name, List<String> words, List<Row> rows) {
        this.index = index;
        this.name = name;
        this.words = words;
        cells = cellsOf(index, rows);
        kind = usualKind(cells);
        values = new double[cells.size()];
        // Neighbouring rows often have the same time, and always the same file.
        for (int first = 0, end; first < values.length; first = end) {
            end = endOfRun(first);
            uses.merge(cells.get(first), end - first, Integer::sum);
            Arrays.fill(values, first, end, roughValue(cells.get(first)));
        }
        uses.remove("");
        double[] finite = new double[values.length];
        int count = 0;
        boolean fractions = false;
        for (double value : values) {
            if (Double.isFinite(value)) {
                finite[count++] = value;
                fractions |= value != Math.rint(value);
            }
        }
        sorted = Arrays.copyOf(finite, count);
        Arrays.sort(sorted);
        whole = kind == CellKind.NUMBER && !fractions;
        rising = count > 0 && Arrays.equals(sorted, 0, count, finite, 0, count);
    }

    static List<String> cellsOf(int column, List<Row> rows) {
        String[] cells = new String[rows.size()];
        for (int row = 0; row < cells.length; row++) {
            cells[row] = rows.get(row).get(column);
        }
        return Arrays.asList(cells);
    }

    private int endOfRun(int first) {
        int end = first + 1;
        while (end < cells.size() && cells.get(end).equals(cells.get(first))) {
            end++;
        }
        return end;
    }

    /** The kind of most cells that hold a value, judged on a few hundred of them. */
    static CellKind usualKind(List<String> cells) {
        Map<CellKind, Integer> counts = new EnumMap<>(CellKind.class);
        List<String> filled = new ArrayList<>(cells);
        filled.removeIf(cell -> CellText.isGap(cell) || CellText.isInfinite(cell));
        if (filled.isEmpty()) {
            return cells.stream().allMatch(String::isEmpty) ? CellKind.EMPTY : CellKind.TEXT;
        }
        for (int at = 0; at < filled.size(); at += 1 + filled.size() / 300) {
            counts.merge(CellKind.of(filled.get(at)), 1, Integer::sum);
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(CellKind.EMPTY);
    }

    public int index() {
        return index;
    }

    /** Its name, which is empty when the header gives it none. */
    public String name() {
        return name;
    }

    /** Its name, or else its position. */
    public String label() {
        return name.isEmpty() ? String.valueOf(index + 1) : name;
    }

    /** For messages: column 4 (“metres”). */
    public String describe() {
        return index == Row.FILE
                ? "the name of each file"
                : "column " + (index + 1) + (name.isEmpty() ? "" : " (" + CellText.quoted(name) + ")");
    }

    public CellKind kind() {
        return kind;
    }

    public List<String> cells() {
        return cells;
    }

    public Set<String> distinct() {
        return distinct;
    }

    /** A quantile of its numbers or times, or NaN when it has none. */
    public double quantile(double share) {
        return sorted.length == 0 ? Double.NaN : sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    public boolean isWhole() {
        return whole;
    }

    /** Whether no value occurs twice. */
    public boolean isUnique() {
        return distinct.size() == cells.size();
    }

    public List<String> words() {
        return words;
    }

    /** Whether any word of its name matches a pattern. */
    public boolean says(String pattern) {
        return words.stream().anyMatch(word -> word.matches(pattern));
    }

    public boolean says(Vocabulary list) {
        return list.isIn(words);
    }

    /** For messages that need no position: “metres”, or column 4 when it has no name. */
    public String mention() {
        return name.isEmpty() ? describe() : CellText.quoted(name);
    }

    public boolean isDateOrClock() {
        return kind == CellKind.DATE || kind == CellKind.TIME_OF_DAY;
    }

    /** Whether it holds marks of presence, such as 0 and 1, or x and nothing. The last row may be a total. */
    public boolean holdsMarks() {
        return cells.stream()
                        .limit(cells.size() > 3 ? cells.size() - 1 : 3)
                        .filter(cell -> PresenceMark.of(cell) == PresenceMark.UNREADABLE)
                        .limit(cells.size() / 10 + 1)
                        .count()
                <= cells.size() / 10;
    }

    /** Whether at least half of its values stand beside more than one value of another column. */
    public boolean mostlyComesWithSeveral(ColumnProfile other) {
        int values = distinct.size() + (cells.contains("") ? 1 : 0);
        Map<String, String> first = new HashMap<>();
        Set<String> withSeveral = new HashSet<>();
        for (int row = 0; row < cells.size() && 2 * withSeveral.size() < values; row++) {
            String earlier = first.putIfAbsent(cells.get(row), other.cells.get(row));
            if (earlier != null && !earlier.equals(other.cells.get(row))) {
                withSeveral.add(cells.get(row));
            }
        }
        return 2 * withSeveral.size() >= values;
    }

    public double value(int row) {
        return values[row];
    }

    public boolean isLarge() {
        return kind == CellKind.NUMBER && quantile(0.5) >= UNIX_LOW;
    }

    public boolean isDateAlone() {
        return kind == CellKind.DATE && Arrays.stream(sorted).allMatch(value -> value % 86_400 == 0);
    }

    public boolean isSorted() {
        return rising;
    }

    /** Whether it just numbers the rows, as R and pandas do. */
    public boolean isRowNumber() {
        return isWhole()
                && isUnique()
                && isSorted()
                && quantile(0) <= 1
                && quantile(1) - quantile(0) == cells.size() - 1;
    }

    /** The largest whole number that divides all gaps between its values; 0 when they are all the same. */
    public long step() {
        BigInteger step = BigInteger.ZERO;
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] != sorted[at - 1]) {
                step = step.gcd(BigInteger.valueOf((long) (sorted[at] - sorted[at - 1])));
            }
        }
        return step.longValue();
    }

    /** Whether the other column hardly ever falls as this one rises: they then tell the same time. */
    public boolean agreesWith(ColumnProfile other) {
        int[] order = IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row] + other.values[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(this::value).thenComparingDouble(other::value))
                .mapToInt(Integer::intValue)
                .toArray();
        long falls = IntStream.range(1, order.length)
                .filter(at -> other.values[order[at]] < other.values[order[at - 1]])
                .count();
        // Times that start again each day fall only once a day.
        return falls <= (isDateAlone() ? 0 : order.length / 100);
    }

    /** The share of the two columns' values that occur in both. */
    public double overlap(ColumnProfile other) {
        long shared = distinct.stream().filter(other.distinct::contains).count();
        return shared / (double) Math.max(1, distinct.size() + other.distinct.size() - shared);
    }

    /** The share of its different values, gaps aside, that are among the given ones. */
    public double shareAmong(Set<String> others) {
        return distinct.stream()
                .filter(cell -> !CellText.isGap(cell))
                .mapToInt(cell -> others.contains(CellText.withoutPointZero(cell)) || others.contains(cell) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The number of rows on which the two columns hold the same value. */
    public long matches(ColumnProfile other) {
        return IntStream.range(0, cells.size())
                .filter(row -> !cells.get(row).isEmpty() && cells.get(row).equals(other.cells.get(row)))
                .count();
    }

    /** The number of such rows to expect if the two columns had nothing to do with each other. */
    public double chanceMatches(ColumnProfile other) {
        return uses.entrySet().stream()
                        .mapToLong(use -> (long) use.getValue() * other.uses.getOrDefault(use.getKey(), 0))
                        .sum()
                / (double) cells.size();
    }

    /** Whether it holds numbers with fractions that seldom repeat, as measurements do and ids do not. */
    public boolean isMeasured() {
        return kind == CellKind.NUMBER && !isWhole() && distinct.size() >= 8 && 2 * distinct.size() > sorted.length;
    }

    /** A value that is good enough to compare rows, before the order of day and month is known. */
    private double roughValue(String cell) {
        if (kind == CellKind.NUMBER) {
            return NumberText.either(cell);
        }
        if (kind == CellKind.TEXT) {
            return NumberedWords.read(cell);
        }
        WrittenDateTime moment = DateText.parse(cell);
        if (moment == null || !moment.hasDate()) {
            return moment == null ? Double.NaN : moment.seconds();
        }
        return Arrays.stream(DateOrder.values())
                .filter(moment::allows)
                .mapToDouble(order -> moment.epochDay(order) * 86_400.0 + moment.seconds())
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether any row has a value both here and in the other column. */
    public boolean sharesRowsWith(ColumnProfile other) {
        return IntStream.range(0, cells.size())
                .anyMatch(row -> !CellText.isGap(cells.get(row)) && !CellText.isGap(other.cells.get(row)));
    }
}
