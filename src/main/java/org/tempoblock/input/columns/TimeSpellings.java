package org.tempoblock.input.columns;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tempoblock.input.value.CellKind;
import org.tempoblock.input.value.DateText;
import org.tempoblock.input.value.NumberedWords;
import org.tempoblock.input.value.Vocabulary;
import org.tempoblock.input.value.WrittenDateTime;

/** Times that a single cell does not give away, and that only its whole column shows. */
public final class TimeSpellings {
    /** With this many different values, plain numbers would hardly all end in 00 to 59 as times of day do. */
    private static final int TELLING = 12;

    private TimeSpellings() {}

    /** Whether nearly all cells are digits such as 20090629 or 200906290830, or all are months such as 200906 or, under that name, 2009.06. */
    public static boolean areCompactDates(ColumnProfile column) {
        if (column.says(Vocabulary.MONTH) && all(column, "(19|20)\\d\\d\\.(0[1-9]|1[0-2])")) {
            return true;
        }
        if (column.kind() != CellKind.NUMBER
                || column.quantile(0.5) < (column.says(Vocabulary.MONTH) ? 100_001 : 190_001)) {
            return false;
        }
        long dates = column.distinct().stream()
                .filter(cell -> cell.length() % 2 == 0 && cell.length() <= 14 && DateText.parseCompact(cell) != null)
                .count();
        // Six digits are often an id or a number of seconds, so a month needs its name or a turn of the year.
        boolean months = column.says(Vocabulary.MONTH)
                || (column.distinct().size() >= 4
                        && column.quantile(1) - column.quantile(0) > 12
                        && column.step() == 1
                        && !ColumnNames.namesPerson(column.name()));
        return dates >= 0.9 * column.distinct().size() && (column.quantile(0.5) > 1e6 || months);
    }

    /** Whether the cells are years with a fraction, such as 2023.197. */
    public static boolean areDecimalYears(ColumnProfile column) {
        return column.kind() == CellKind.NUMBER
                && !column.isWhole()
                && column.quantile(0) >= 1500
                && column.quantile(1) <= 2100;
    }

    /** Whether the cells have one colon, as in 27:57, and so may be hours and minutes or minutes and seconds. */
    public static boolean haveOneColon(ColumnProfile column) {
        return column.kind() == CellKind.TIME_OF_DAY && mostly(column, "\\d+:\\d\\d");
    }

    /**
     * A cell with one colon, if the column's name speaks of seconds or the cell can be no time of day.
     *
     * @param dated whether a column of days goes with it, beside which 25:10 is a time after midnight
     */
    public static Optional<String> mayBeMinutes(ColumnProfile column, boolean dated) {
        boolean named =
                column.name().matches("(?i).*(?<![h:])\\b(mm?|min)[:._ ]?(ss?|sec)\\b.*") && haveOneColon(column);
        String telling = named
                ? "\\d+:\\d\\d"
                : !dated && haveOneColon(column) && column.quantile(1) > 86_400
                        ? "(2[4-9]|[3-9]\\d|\\d{3,}):\\d\\d"
                        : "([6-9]\\d|\\d{3,}):\\d\\d[.,]\\d+";
        return column.kind() == CellKind.TIME_OF_DAY
                ? column.distinct().stream()
                        .filter(Pattern.compile(telling).asMatchPredicate())
                        .findFirst()
                : Optional.empty();
    }

    /** Whether the cells look like a spreadsheet's days since 1900, which it shows when a date loses its format. */
    public static boolean maybeSerialDates(ColumnProfile column) {
        boolean inRange =
                column.kind() == CellKind.NUMBER && column.quantile(0.02) > 25_000 && column.quantile(0.98) < 55_000;
        return inRange
                && (column.says("date|datetime|datum|fecha")
                        || (mostly(column, "\\d{5}[.,]\\d{5,}")
                                && column.quantile(0.98) - column.quantile(0.02) < 2000));
    }

    /**
     * Whether the cells are times of day such as 0830 or 08.30.
     *
     * @param dated whether a column of days goes with them, without which only 08.30 is telling
     */
    public static boolean areBareClocks(ColumnProfile column, boolean dated) {
        boolean dotted = all(column, "([01]?\\d|2[0-3])\\.[0-5]\\d");
        boolean padded = column.distinct().stream()
                .anyMatch(Pattern.compile("0\\d\\.?\\d\\d").asMatchPredicate());
        if (!dated) {
            return dotted && padded;
        }
        boolean digits = all(column, "(([01]?\\d|2[0-3])?[0-5])?\\d") && column.quantile(1) >= 100;
        return (dotted || digits) && (padded || column.distinct().size() >= TELLING);
    }

    /** Whether the cells count with one and the same word, as in "wave 1", or are days of the week. */
    public static boolean areOrdinals(ColumnProfile column) {
        return column.kind() == CellKind.TEXT
                && column.distinct().stream().allMatch(cell -> !Double.isNaN(NumberedWords.read(cell)))
                && column.distinct().stream()
                                .map(NumberedWords::word)
                                .distinct()
                                .count()
                        == 1;
    }

    /** Whether a spreadsheet may have converted only those dates that fit its own order, exchanging day and month. */
    public static boolean areHalfConverted(ColumnProfile column) {
        if (column.kind() != CellKind.DATE) {
            return false;
        }
        Map<Boolean, List<WrittenDateTime>> byNeed = column.distinct().stream()
                .map(DateText::parse)
                .filter(moment -> moment != null && moment.hasDate())
                .collect(Collectors.partitioningBy(WrittenDateTime::needsOrder));
        List<WrittenDateTime> settled = byNeed.getOrDefault(false, List.of());
        return !byNeed.getOrDefault(true, List.of()).isEmpty()
                && !settled.isEmpty()
                && settled.stream().allMatch(moment -> moment.third() <= 12);
    }

    /** Whether a spreadsheet has cut long numbers down to a few digits, as in 1.71048E+12. */
    public static boolean areRounded(ColumnProfile column) {
        return mostly(column, "\\d([.,]\\d{1,5})?E\\+(09|1\\d)");
    }

    private static boolean all(ColumnProfile column, String pattern) {
        return !column.distinct().isEmpty() && column.distinct().stream().allMatch(cell -> cell.matches(pattern));
    }

    private static boolean mostly(ColumnProfile column, String pattern) {
        return column.distinct().stream()
                                .filter(Pattern.compile(pattern).asMatchPredicate())
                                .count()
                        * 2
                > column.distinct().size();
    }
}
