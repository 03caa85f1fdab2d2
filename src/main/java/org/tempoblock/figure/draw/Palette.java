package org.tempoblock.figure.draw;

import java.awt.Color;

/** Colours for clusters and for amounts. */
public final class Palette {
    /** Past this many clusters the colours are tints of one another, and labels must tell them apart. */
    public static final int DISTINCT = 8;

    // Okabe and Ito's colour-blind safe hues, with violet for their yellow, which is lost on white.
    private static final int[] HUES = {0x56b4e9, 0x009e73, 0x0072b2, 0xe69f00, 0xcc79a7, 0xd55e00, 0x5d3a9b, 0x8c7a2b};
    private static final int[] LIGHT_RAMP = {0xd6e6f4, 0x8fc0e0, 0x3f8fc5, 0x135fa7, 0x08285c};
    private static final int[] DARK_RAMP = {0x1a3350, 0x225c94, 0x3f92d2, 0x93cbf2, 0xf0f9ff};
    private static final int[] GREY_RAMP = {0xe0e0e0, 0x000000};

    private Palette() {}

    /** The quietest time cluster, most often the nights, is grey. */
    public static Color timeCluster(int index, int count, Style style) {
        if (style.greyscale()) {
            return grey(index, count);
        }
        if (count == 1) {
            return style.plain();
        }
        return index == 0 ? new Color(style.dark() ? 0x6e7681 : 0xb6bcc4) : hue(index - 1, DISTINCT - 1, style);
    }

    /** For groups, attribute values and strategies. */
    public static Color category(int index, int count, Style style) {
        return style.greyscale() ? grey(index, count) : hue(index, DISTINCT, style);
    }

    /** From faint at 0 to strong at 1, steadily in lightness. */
    public static Color ramp(double fraction, Style style) {
        int[] stops = style.greyscale() ? GREY_RAMP : style.dark() ? DARK_RAMP : LIGHT_RAMP;
        double at = Math.max(0, Math.min(1, fraction)) * (stops.length - 1);
        int below = Math.min((int) at, stops.length - 2);
        return mix(new Color(stops[below]), new Color(stops[below + 1]), at - below);
    }

    /** Black or white, whichever reads better on the colour. */
    public static Color inkOn(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() > 135
                ? Color.BLACK
                : Color.WHITE;
    }

    public static Color mix(Color from, Color to, double share) {
        return new Color(
                (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
                (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
                (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
    }

    private static Color grey(int index, int count) {
        return mix(new Color(0xd9d9d9), new Color(0x141414), count == 1 ? 0.5 : index / (count - 1.0));
    }

    private static Color hue(int index, int hues, Style style) {
        Color base = new Color(style.dark() && index % hues == 6 ? 0x9a7be0 : HUES[index % hues]);
        return switch (index / hues % 3) {
            case 0 -> base;
            case 1 -> mix(base, style.ink(), 0.45);
            default -> mix(base, style.background(), 0.5);
        };
    }
}
