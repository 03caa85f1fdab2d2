package org.tempoblock.figure.matrix;

import java.util.List;
import org.tempoblock.analysis.summary.Phrases;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.analysis.summary.Units;
import org.tempoblock.figure.draw.ColourBar;
import org.tempoblock.figure.draw.Heat;
import org.tempoblock.figure.draw.Hit;
import org.tempoblock.figure.draw.LogScale;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.Focus;
import org.tempoblock.figure.view.Rates;

/** The rate of each block, in the place that its people take in the matrix. */
final class BlockCells implements Cells {
    private final Study study;
    private final Focus focus;
    private final Square square;
    private final Rates rates;
    private final LogScale scale;

    BlockCells(Study study, Focus focus, Square square) {
        this.study = study;
        this.focus = focus;
        this.square = square;
        rates = Rates.of(study, focus);
        scale = focus.when() instanceof Target.TimeCluster ? Rates.sharedScale(study) : Rates.scale(List.of(rates));
    }

    @Override
    public ColourBar key() {
        return new ColourBar(scale, Phrases.capitalised(Units.rate(study.counts())));
    }

    @Override
    public void draw(Sheet sheet) {
        Heat heat = new Heat(scale);
        for (int from = 0; from < square.groups(); from++) {
            for (int to = 0; to < square.groups(); to++) {
                heat.add(square.block(from, to), rates.shown(from, to));
            }
            rates.strikeIfEmpty(sheet, from, square.block(from, from));
        }
        heat.draw(sheet);
    }

    @Override
    public Hit hit(double x, double y) {
        int from = square.groupAt(square.rows().positionAt(y));
        int to = square.groupAt(square.columns().positionAt(x));
        return rates.hit(from, to, focus.times(), square.block(from, to));
    }
}
