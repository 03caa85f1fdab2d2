package org.tempoblock.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tempoblock.message.InputException;

/** Numbers as users type and read them, the same under every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private Numbers() {}

    /** Whether the text is a number, with a decimal point or comma. */
    public static boolean isNumber(String text) {
        return DECIMAL.matcher(normalise(text)).matches();
    }

    /** Reads a typed number with a decimal point or comma. */
    public static double parse(String text) {
        String typed = text.strip();
        if (THOUSANDS_OR_DECIMALS.matcher(typed).matches()) {
            throw new InputException("“" + typed + "” can be read in two ways. Type " + typed.replace(",", "") + " or "
                    + typed.replace(',', '.') + ".");
        }
        double value = isNumber(typed) ? Double.parseDouble(normalise(typed)) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new InputException("“" + typed + "” is not a number. Type one such as 1 or 0.5.");
        }
        return value;
    }

    /** Reads a typed whole number, which must lie within the bounds. */
    public static long parseWhole(String text, long least, long most) {
        if (!text.strip().matches("[+-]?\\d+")) {
            throw new InputException("“" + text.strip() + "” is not a whole number.");
        }
        BigInteger value = new BigInteger(text.strip());
        if (value.compareTo(BigInteger.valueOf(least)) < 0) {
            throw new InputException(value + " is too small. It must be at least " + least + ".");
        }
        if (value.compareTo(BigInteger.valueOf(most)) > 0) {
            throw new InputException(value + " is too large. It must be at most " + most + ".");
        }
        return value.longValue();
    }

    /** Writes a number for files and commands, with every digit needed to read the value back, with no exponent or grouping. */
    public static String plain(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        String digits = Double.toString(value);
        return Double.isFinite(value) && digits.indexOf('E') < 0
                ? digits
                : new BigDecimal(digits).stripTrailingZeros().toPlainString();
    }

    /** Writes a whole number for people, as 20,818. */
    public static String grouped(long value) {
        return grouped((double) value, 0);
    }

    /** Writes a number for people, as −24,676.96, and a dash for one that does not exist. */
    public static String grouped(double value, int decimals) {
        if (Double.isNaN(value)) {
            return "–";
        }
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && digits.chars().anyMatch(c -> c >= '1' && c <= '9') ? "−" + digits : digits;
    }

    /** Writes a number with its noun, as "1 person" or "2,000 people". */
    public static String count(long value, String one, String many) {
        return count(grouped(value), one, many);
    }

    /** The same for a number that has been rounded, which takes the singular if it is written as 1. */
    public static String count(String number, String one, String many) {
        return number + " " + (number.equals("1") ? one : many);
    }

    private static String normalise(String text) {
        return text.strip().replace(',', '.').replace('−', '-');
    }
}
