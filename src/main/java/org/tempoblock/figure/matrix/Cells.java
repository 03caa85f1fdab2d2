package org.tempoblock.figure.matrix;

import org.tempoblock.figure.draw.ColourBar;
import org.tempoblock.figure.draw.Hit;
import org.tempoblock.figure.draw.Sheet;

/** What fills the square of the matrix. */
interface Cells {
    ColourBar key();

    void draw(Sheet sheet);

    Hit hit(double x, double y);
}
