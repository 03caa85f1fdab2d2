package org.tempoblock.figure.time;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tempoblock.analysis.summary.ModelCheck;
import org.tempoblock.analysis.summary.Units;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Numbers;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.Legend;
import org.tempoblock.figure.draw.Palette;
import org.tempoblock.figure.draw.Shapes;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Style;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Painter;
import org.tempoblock.figure.view.View;
import org.tempoblock.model.Axis;

/** The volume observed in each interval, under a line for the volume that the model expects. */
public final class CheckPlot implements Painter {
    private final FigureData data;
    private final View view;

    public CheckPlot(FigureData data, View view) {
        this.data = data;
        this.view = view;
    }

    @Override
    public void draw(Sheet sheet, Box area) {
        Counts counts = data.counts();
        Style style = sheet.style();
        double[] expected = ModelCheck.expectedVolumes(data.study().result());
        double[] seen = IntStream.range(0, counts.intervals())
                .mapToDouble(interval -> (double) counts.volume(interval))
                .toArray();
        Color observed = Palette.mix(style.plain(), style.background(), 0.4);
        Legend legend = new Legend(
                sheet,
                List.of(
                        Legend.Entry.of("Observed", observed),
                        Legend.Entry.of("Expected by the model", style.accent())),
                area.width() - 2 * sheet.em(),
                2);
        VolumePlot frame = new VolumePlot(
                sheet,
                Box.between(area.x(), area.y(), area.right(), area.bottom() - legend.height() - 0.3 * sheet.em()),
                0,
                counts,
                view,
                range -> Math.max(mean(seen, range), mean(expected, range)));
        sheet.fill(
                frame.bars().stream()
                        .map(bar -> frame.box(bar, mean(seen, bar.intervals())))
                        .toList(),
                observed);
        Path2D line = new Path2D.Double();
        for (VolumePlot.Bar bar : frame.bars()) {
            double y = frame.y(mean(expected, bar.intervals()));
            Shapes.extend(line, bar.column().left(), y);
            Shapes.extend(line, bar.column().right(), y);
        }
        sheet.stroke(line, style.accent(), 1.2 * style.hairline());
        double base = frame.plot().bottom();
        frame.markFolds(base - 0.4 * sheet.em(), base + 0.3 * sheet.em());
        frame.hover(
                base,
                bar -> new Target.TimeCluster(data.cluster(Axis.INTERVALS, bar.peak())),
                interval -> " observed, " + Numbers.grouped(expected[interval], 1) + " expected");
        legend.draw(area.x() + 2 * sheet.em(), area.bottom() - legend.height());
    }

    @Override
    public double height(Sheet sheet, double width) {
        return Math.max(18 * sheet.em(), 0.36 * width);
    }

    @Override
    public String summary() {
        return Units.volume(data.counts()) + " as observed (bars) and as the model expects (line), which is the same in"
                + " all intervals of a time cluster.";
    }

    /** Pooled intervals show their mean: their peak would stand above the line even if the model were true. */
    private static double mean(double[] volumes, Target.Range range) {
        return Arrays.stream(volumes, range.first(), range.last() + 1).average().orElseThrow();
    }
}
