package org.tempoblock.figure.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers the cells of a heat map by shade. */
public final class Heat {
    private final LogScale scale;
    private final List<List<Box>> shades =
            Stream.<List<Box>>generate(ArrayList::new).limit(LogScale.SHADES).toList();

    public Heat(LogScale scale) {
        this.scale = scale;
    }

    /** Zero stays blank. */
    public void add(Box cell, double value) {
        if (value > 0) {
            shades.get(scale.shade(value)).add(cell);
        }
    }

    public void draw(Sheet sheet) {
        for (int shade = 0; shade < LogScale.SHADES; shade++) {
            sheet.fill(shades.get(shade), LogScale.colour(shade, sheet.style()));
        }
    }
}
