package org.tempoblock.ui.controls;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tempoblock.data.IdOrder;

/** The order in which people expect labels: "G2" before "G10", whatever the letter case. */
final class NaturalOrder {
    private static final Pattern EDGE_OF_DIGITS = Pattern.compile("(?<=\\d)(?=\\D)|(?<=\\D)(?=\\d)");

    private NaturalOrder() {}

    static int compare(String left, String right) {
        return Arrays.compare(parts(left), parts(right), IdOrder::compare);
    }

    private static String[] parts(String label) {
        return EDGE_OF_DIGITS.split(label.toLowerCase(Locale.ROOT));
    }
}
