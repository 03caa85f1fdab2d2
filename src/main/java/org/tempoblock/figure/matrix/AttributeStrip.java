package org.tempoblock.figure.matrix;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempoblock.analysis.summary.Categories;
import org.tempoblock.analysis.summary.Runs;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.Hit;
import org.tempoblock.figure.draw.Label;
import org.tempoblock.figure.draw.Legend;
import org.tempoblock.figure.draw.Palette;
import org.tempoblock.figure.draw.Pen;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Style;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.FigureData;

/** One attribute's value for each person, as a strip of colours over the matrix's columns. */
record AttributeStrip(FigureData data, Categories categories) {
    static double height(Sheet sheet) {
        return 1.15 * sheet.em();
    }

    Legend legend(Sheet sheet, double width) {
        List<Legend.Entry> entries = new ArrayList<>();
        entries.add(Legend.Entry.of(categories.attribute() + ":", null));
        for (int value = 0; value < categories.values().size(); value++) {
            entries.add(Legend.Entry.of(categories.values().get(value), colour(value, sheet.style())));
        }
        return new Legend(sheet, entries, width, sheet.style().print() ? 5 : 2);
    }

    void draw(Sheet sheet, Square square) {
        Side side = square.columns();
        Box strip = new Box(side.start(), square.box().y() - height(sheet), side.length(), 0.9 * sheet.em());
        int step = (int) Math.max(1, 1 / (sheet.style().resolution() * side.cell()));
        int samples = (side.end() - side.first() + step - 1) / step;
        for (Runs.Run run : Runs.of(samples, sample -> categories.code(data.nodeAt(side.first() + sample * step)))) {
            if (run.label() != Categories.MISSING) {
                Box box = Box.between(
                        side.edge(side.first() + run.first() * step),
                        strip.y(),
                        side.edge(side.first() + (run.last() + 1) * step),
                        strip.bottom());
                Color colour = colour(run.label(), sheet.style());
                sheet.fill(box, colour);
                Pen pen = sheet.small().scaled(0.82).in(Palette.inkOn(colour));
                String value = categories.values().get(run.label());
                if (box.width() > pen.size() && pen.width(value) + 0.3 * pen.size() <= box.width()) {
                    sheet.offer(Label.level(value, pen, box.centreX(), box.centreY(), Label.MIDDLE));
                }
            }
        }
        sheet.hover(strip, (x, y) -> {
            int position = side.positionAt(x);
            int node = data.nodeAt(position);
            String value = categories.code(node) == Categories.MISSING
                    ? "no value"
                    : categories.values().get(categories.code(node));
            Box box = Box.between(side.edge(position), strip.y(), side.edge(position + 1), strip.bottom());
            return Optional.of(new Hit(
                    new Target.Person(node),
                    data.counts().ids().get(node) + "\n" + categories.attribute() + ": " + value,
                    box.shape()));
        });
    }

    private Color colour(int value, Style style) {
        return Palette.category(value, categories.values().size(), style);
    }
}
