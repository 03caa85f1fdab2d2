package org.tempoblock.figure.view;

/** The visible part of an axis, as fractions of its whole length. */
public record Zoom(double from, double to) {
    public static final Zoom WHOLE = new Zoom(0, 1);

    private static final double FEWEST_ITEMS = 4;

    /** A part of the given length, moved as little as it takes to lie on the axis. */
    public static Zoom starting(double from, double length) {
        if (length >= 1) {
            return WHOLE;
        }
        double start = Math.max(0, Math.min(1 - length, from));
        return new Zoom(start, start + length);
    }

    public double length() {
        return to - from;
    }

    /** Magnifies about a point of the visible part (0 to 1), until only a few of the axis's items are left. */
    public Zoom magnified(double about, double factor, int items) {
        double length = Math.max(length() / factor, FEWEST_ITEMS / items);
        return starting(from + Math.max(0, Math.min(1, about)) * (length() - length), length);
    }

    /** Moves by a share of the visible part. */
    public Zoom moved(double share) {
        return starting(from + share * length(), length());
    }
}
