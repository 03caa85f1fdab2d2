package org.tempoblock.figure.view;

import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.Sheet;

/** Lays out one kind of figure. */
public interface Painter {
    /** Draws the figure within a part of the sheet. */
    void draw(Sheet sheet, Box area);

    /** The height that suits a width. The sheet is there to measure text. */
    double height(Sheet sheet, double width);

    /** What the figure shows, for captions and screen readers. */
    String summary();
}
