package org.tempoblock.input.value;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell says about whether someone was there, or whether a tie exists. */
public enum PresenceMark {
    PRESENT,
    ABSENT,
    UNREADABLE;

    private static final Set<String> YES = Set.of(
            "1", "x", "✓", "✔", "y", "yes", "t", "true", "p", "present", "ja", "oui", "si", "sí", "wahr", "vrai");
    private static final Set<String> NO =
            Set.of("0", "-", "–", "n", "no", "f", "false", "a", "absent", "nein", "non", "falsch", "faux");

    /** What makes 1 into 1.0 or 1.00e+00. */
    private static final Pattern EMPTY_DECIMALS = Pattern.compile("(?<=\\d)([.,]0+)?([eE]\\+?0+)?$");

    public static PresenceMark of(String cell) {
        String mark = (cell.length() > 2 && cell.endsWith("0") && !Character.isDigit(cell.charAt(1))
                        ? EMPTY_DECIMALS.matcher(cell).replaceFirst("")
                        : cell)
                .toLowerCase(Locale.ROOT);
        if (YES.contains(mark)) {
            return PRESENT;
        }
        return NO.contains(mark) || CellText.isGap(cell) ? ABSENT : UNREADABLE;
    }
}
