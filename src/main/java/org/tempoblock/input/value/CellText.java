package org.tempoblock.input.value;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tempoblock.message.Message;

/** Tidies the text of a cell. */
public final class CellText {
    private static final int LONGEST_QUOTED = 40;

    private static final Pattern WIDE_NUMBER = Pattern.compile("[０-９\\d．.／/：:－ -]+");

    private static final Pattern ERROR = Pattern.compile("#(N/A|NV\\b|NAME\\?|[A-Z/0]{3,8}!)");

    /** What stands in a workbook's cell whose formula was never computed. It reads as a spreadsheet's error. */
    public static final String UNCOMPUTED = "#FORMULA!";

    public static final Message UNCOMPUTED_FORMULAS = Message.of(
            "The workbook has formulas that hold no values, because the program that wrote it did not compute them. Open it in a spreadsheet program and save it again.");

    private static final Set<String> GAPS =
            Set.of("NA", "NaN", "nan", "NaT", "<NA>", "N/A", "n/a", "NULL", "null", "None", "\\N", ".");
    private static final Pattern INFINITE = Pattern.compile("(?i)[+-]?(inf|infinity|∞)");

    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern START_OF_A_WORD =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");

    private CellText() {}

    /** Whether a cell is empty or holds what programs write for a missing value. */
    public static boolean isGap(String cell) {
        return cell.isEmpty() || GAPS.contains(cell);
    }

    public static boolean isInfinite(String cell) {
        return !cell.isEmpty()
                && "fFyY∞".indexOf(cell.charAt(cell.length() - 1)) >= 0
                && INFINITE.matcher(cell).matches();
    }

    /** A number without the ".0" that pandas gives to whole numbers in a column with gaps. */
    public static String withoutPointZero(String cell) {
        return cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** Drops what a person would not see or mean: spaces at the ends, wrapping quotes, decomposed accents. */
    public static String clean(String cell) {
        return isPlain(cell) ? cell : tidy(cell);
    }

    /** Whether a cell needs no tidying. Nearly all cells need none, and there are millions, so this test is quick. */
    private static boolean isPlain(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char c = cell.charAt(at);
            if (c >= 0xa0 || (c <= '\'' && (at == 0 || at == cell.length() - 1))) {
                return false;
            }
        }
        return true;
    }

    private static String tidy(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isInvisible(cell.charAt(from))) {
            from++;
        }
        while (to > from && isInvisible(cell.charAt(to - 1))) {
            to--;
        }
        if (to - from > 2 && cell.charAt(from) == '\'' && cell.charAt(to - 1) == '\'') {
            return cell.substring(from + 1, to - 1).strip();
        }
        // Spreadsheet users write ="007" to keep the zeros.
        if (to - from > 3 && cell.charAt(to - 1) == '"' && cell.startsWith("=\"", from)) {
            return cell.substring(from + 2, to - 1).strip();
        }
        String text = cell.substring(from, to);
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) >= 0xa0) {
                // East Asian keyboards type digits in a wide form.
                boolean wideDigits = WIDE_NUMBER.matcher(text).matches();
                return Normalizer.normalize(
                        text.replace('\u00a0', ' '), wideDigits ? Normalizer.Form.NFKC : Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Whether a text starts with what a spreadsheet writes for a formula that failed, such as #N/A. */
    public static boolean startsWithError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).lookingAt();
    }

    /** The lower-case words of a name without their accents: "FromNode_1" is from, node, 1. */
    public static List<String> words(String name) {
        String bare = ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .replace('ı', 'i');
        return BETWEEN_WORDS
                .splitAsStream(START_OF_A_WORD.matcher(bare).replaceAll(" ").toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** What is left of an id in any spelling as a column's name: R makes X101 of 101 and Ann.Lee of "Ann Lee", and people change the case. */
    public static String asColumnName(String id) {
        return withoutPointZero(id)
                .replaceAll("[^\\p{L}\\d]", "")
                .replaceFirst("^[XV](?=\\d)", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A value for a message: in quotes, on one line, and cut short. */
    public static String quoted(String value) {
        String shown = value.length() > LONGEST_QUOTED ? value.substring(0, LONGEST_QUOTED) + "…" : value;
        return "“" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "”";
    }

    /** The first few values, quoted. */
    public static String some(Collection<String> values) {
        return values.stream().limit(5).map(CellText::quoted).collect(Collectors.joining(", "))
                + (values.size() > 5 ? ", …" : "");
    }

    private static boolean isInvisible(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
