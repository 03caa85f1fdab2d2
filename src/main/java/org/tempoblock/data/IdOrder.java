package org.tempoblock.data;

/** The order of ids: whole numbers by value, then all other text by its characters. */
public final class IdOrder {
    private IdOrder() {}

    public static int compare(String left, String right) {
        int leftDigits = significantDigits(left);
        int rightDigits = significantDigits(right);
        int order = Integer.compare(leftDigits, rightDigits);
        if (order == 0 && leftDigits != Integer.MAX_VALUE) {
            order = left.substring(left.length() - leftDigits).compareTo(right.substring(right.length() - rightDigits));
        }
        return order != 0 ? order : left.compareTo(right);
    }

    /** The digits after any leading zeros; text counts as longer than every number. */
    private static int significantDigits(String id) {
        int digits = 0;
        for (int at = 0; at < id.length(); at++) {
            char c = id.charAt(at);
            if (c < '0' || c > '9') {
                return Integer.MAX_VALUE;
            }
            if (digits > 0 || c != '0') {
                digits++;
            }
        }
        return digits;
    }
}
