package org.tempoblock.figure.matrix;

import java.util.stream.IntStream;
import org.tempoblock.analysis.summary.Phrases;
import org.tempoblock.analysis.summary.Units;
import org.tempoblock.data.Counts;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.ColourBar;
import org.tempoblock.figure.draw.Heat;
import org.tempoblock.figure.draw.Hit;
import org.tempoblock.figure.draw.LogScale;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Style;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Focus;

/** The count of each pair. When people outnumber pixels, neighbours are pooled, so nothing of size N×N is made. */
final class PeopleCells implements Cells {
    private static final int MOST_PRINTED = 420;

    private final FigureData data;
    private final Focus focus;
    private final Square square;
    private final int pooled;
    private final int firstRow;
    private final int firstColumn;
    private final int rows;
    private final int columns;
    private final int[] sums;
    private final LogScale scale;

    PeopleCells(FigureData data, Focus focus, Square square, Style style) {
        this.data = data;
        this.focus = focus;
        this.square = square;
        double room = style.print() ? MOST_PRINTED : Math.max(1, square.box().width());
        pooled = (int) Math.max(
                1, Math.ceil(square.rows().zoom().length() * data.counts().nodes() / room));
        firstRow = square.rows().first() / pooled;
        firstColumn = square.columns().first() / pooled;
        rows = (square.rows().end() - 1) / pooled - firstRow + 1;
        columns = (square.columns().end() - 1) / pooled - firstColumn + 1;
        sums = new int[rows * columns];
        count();
        scale = LogScale.upTo(IntStream.of(sums).max().orElse(1));
    }

    @Override
    public ColourBar key() {
        String per = pooled == 1 ? " per pair" : " per " + pooled + " × " + pooled + " people";
        return new ColourBar(scale, Phrases.capitalised(Units.many(data.counts())) + per);
    }

    @Override
    public void draw(Sheet sheet) {
        Heat heat = new Heat(scale);
        for (int at = 0; at < sums.length; at++) {
            if (sums[at] > 0) {
                heat.add(tile(firstRow + at / columns, firstColumn + at % columns), sums[at]);
            }
        }
        heat.draw(sheet);
    }

    @Override
    public Hit hit(double x, double y) {
        int row = square.rows().positionAt(y);
        int column = square.columns().positionAt(x);
        int sum = sums[(row / pooled - firstRow) * columns + column / pooled - firstColumn];
        Target.Pair pair = new Target.Pair(data.nodeAt(row), data.nodeAt(column));
        Target.Block block = new Target.Block(square.groupAt(row), square.groupAt(column));
        String text =
                (pooled == 1 ? data.describe(pair) : pooled + " × " + pooled + " people around " + data.describe(pair))
                        + "\n" + Units.amount(data.counts(), sum) + " · " + focus.times()
                        + (data.fitted() ? "\nBlock: " + data.describe(block) : "");
        // A single pair can be aimed at only when its cell is large; from further out a click means the block.
        boolean coarse = data.fitted() && square.rows().cell() < 10;
        Target exact = row == column ? new Target.Person(pair.from()) : pair;
        return new Hit(
                coarse ? block : exact,
                text,
                tile(row / pooled, column / pooled).shape());
    }

    private void count() {
        Counts counts = data.counts();
        int[] bins = IntStream.range(0, counts.nodes())
                .map(node -> data.position(node) / pooled)
                .toArray();
        for (int interval = 0; interval < counts.intervals(); interval++) {
            int end = focus.includes(interval) ? counts.firstCell(interval + 1) : 0;
            for (int cell = counts.firstCell(interval); cell < end; cell++) {
                int from = bins[counts.source(cell)];
                int to = bins[counts.target(cell)];
                add(from - firstRow, to - firstColumn, counts.value(cell));
                if (!counts.directed() && from != to) {
                    add(to - firstRow, from - firstColumn, counts.value(cell));
                }
            }
        }
    }

    private void add(int row, int column, int value) {
        if (row >= 0 && row < rows && column >= 0 && column < columns) {
            sums[row * columns + column] += value;
        }
    }

    private Box tile(int row, int column) {
        return square.area(row * pooled, (row + 1) * pooled, column * pooled, (column + 1) * pooled);
    }
}
