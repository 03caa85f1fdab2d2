package org.tempoblock.figure.time;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tempoblock.analysis.summary.Phrases;
import org.tempoblock.analysis.summary.Runs;
import org.tempoblock.analysis.summary.Units;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Numbers;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.Label;
import org.tempoblock.figure.draw.Legend;
import org.tempoblock.figure.draw.Pen;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Focus;
import org.tempoblock.figure.view.Painter;
import org.tempoblock.figure.view.View;
import org.tempoblock.model.Axis;

/** Volume per interval, coloured by time cluster, over a strip in which empty intervals show their cluster too. */
public final class Timeline implements Painter {
    private final FigureData data;
    private final Counts counts;
    private final View view;
    private final Focus focus;

    public Timeline(FigureData data, View view) {
        this.data = data;
        this.counts = data.counts();
        this.view = view;
        focus = new Focus(data, view.selection());
    }

    @Override
    public void draw(Sheet sheet, Box area) {
        ClusterColours colours = new ClusterColours(sheet, data, focus);
        double indent = 2 * sheet.em();
        Legend legend = colours.legend(area.width() - indent);
        long[] shares =
                IntStream.range(0, counts.intervals()).mapToLong(focus::share).toArray();
        String caption = caption(shares);
        // On screen the caption's line is always kept free, so that selecting moves nothing.
        double top = area.y()
                + (caption.isEmpty() && sheet.style().print()
                        ? 0
                        : sheet.small().height());
        double bottom = area.bottom() - (data.fitted() ? legend.height() + 0.3 * sheet.em() : 0);
        double gap = 0.25 * sheet.em();
        double strip = data.fitted() ? gap + sheet.em() : 0;
        VolumePlot frame = new VolumePlot(
                sheet,
                Box.between(area.x(), top, area.right(), bottom),
                strip,
                counts,
                view,
                range -> (double) IntStream.rangeClosed(range.first(), range.last())
                        .mapToLong(counts::volume)
                        .max()
                        .orElseThrow());
        Box plot = frame.plot();
        drawBars(sheet, frame, colours, shares);
        if (data.fitted()) {
            drawStrip(sheet, frame, colours, plot.bottom() + gap, plot.bottom() + strip);
            legend.draw(area.x() + indent, area.bottom() - legend.height());
        }
        frame.markFolds(plot.bottom() - (data.fitted() ? 0 : 2 * gap), plot.bottom() + strip + gap / 2);
        if (focus.when() instanceof Target.Range range) {
            sheet.highlight(frame.scale().box(range, plot.y(), plot.bottom() + strip));
        }
        Pen pen = sheet.small().in(sheet.style().ink());
        sheet.offer(Label.level(
                pen.fit(caption, area.right() - plot.x()), pen, plot.x(), area.y() + pen.height() / 2, Label.START));
        frame.hover(plot.bottom() + strip, this::target, interval -> details(interval, shares));
        sheet.timeAxis(x -> frame.barAt(x).intervals());
    }

    @Override
    public double height(Sheet sheet, double width) {
        return Math.max(18 * sheet.em(), 0.36 * width)
                + new ClusterColours(sheet, data, focus)
                        .legend(width - 2 * sheet.em())
                        .height();
    }

    @Override
    public String summary() {
        int peak = IntStream.range(0, counts.intervals())
                .boxed()
                .max(Comparator.comparingLong(counts::volume))
                .orElseThrow();
        String clusters = data.fitted()
                ? ", coloured by " + Numbers.count(data.clusters(Axis.INTERVALS), "time cluster", "time clusters")
                : "";
        return Units.volume(counts) + " over " + Phrases.intervals(counts.intervals()) + " ("
                + Phrases.span(counts, 0, counts.intervals() - 1) + ")" + clusters + ". The busiest is "
                + Phrases.span(counts, peak, peak) + ", with " + Units.amount(counts, counts.volume(peak)) + ".";
    }

    private void drawBars(Sheet sheet, VolumePlot frame, ClusterColours colours, long[] shares) {
        Map<Color, List<Box>> behind = new LinkedHashMap<>();
        Map<Color, List<Box>> front = new LinkedHashMap<>();
        // One person's share of a crowd would otherwise be lost in the axis.
        double least = focus.who() == null ? 1 : 3;
        for (VolumePlot.Bar bar : frame.bars()) {
            if (focus.who() != null) {
                behind.computeIfAbsent(sheet.style().faded(colours.of(bar.peak())), unused -> new ArrayList<>())
                        .add(frame.box(bar, (double) counts.volume(bar.peak())));
            }
            int shown = IntStream.rangeClosed(bar.column().first(), bar.column().last())
                    .reduce((best, next) -> shares[next] > shares[best] ? next : best)
                    .orElseThrow();
            front.computeIfAbsent(colours.of(shown), unused -> new ArrayList<>())
                    .add(frame.box(bar, (double) shares[shown], least));
        }
        behind.forEach((colour, boxes) -> sheet.fill(boxes, colour));
        front.forEach((colour, boxes) -> sheet.fill(boxes, colour));
    }

    private void drawStrip(Sheet sheet, VolumePlot frame, ClusterColours colours, double top, double bottom) {
        List<VolumePlot.Bar> bars = frame.bars();
        for (Runs.Run run :
                Runs.of(bars.size(), at -> colours.of(bars.get(at).peak()).getRGB())) {
            Box box = Box.between(
                    bars.get(run.first()).column().left(),
                    top,
                    bars.get(run.last()).column().right(),
                    bottom);
            sheet.fill(box, new Color(run.label()));
        }
        if (!colours.needLabels()) {
            return;
        }
        for (Runs.Run run : Runs.of(
                bars.size(), at -> data.cluster(Axis.INTERVALS, bars.get(at).peak()))) {
            Box box = Box.between(
                    bars.get(run.first()).column().left(),
                    top,
                    bars.get(run.last()).column().right(),
                    bottom);
            boolean cut = frame.scale().folds().stream()
                    .anyMatch(fold ->
                            Math.abs(frame.scale().box(fold, top, bottom).centreX() - box.centreX()) < sheet.em());
            if (!cut && !colours.label(box, bars.get(run.first()).peak())) {
                codeAbove(sheet, frame, run, box.centreX());
            }
        }
    }

    /** A stretch too short for a label in the strip gets its code over its bars, if no taller one is in the way. */
    private void codeAbove(Sheet sheet, VolumePlot frame, Runs.Run run, double x) {
        Pen pen = sheet.small().scaled(0.85);
        double top = frame.bars().subList(run.first(), run.last() + 1).stream()
                .mapToDouble(bar -> frame.y((double) counts.volume(bar.peak())))
                .min()
                .orElseThrow();
        // A bare number over a bar would be read as its height.
        Label label = Label.level(
                data.study().code(Axis.INTERVALS, run.label()), pen, x, top - 0.55 * pen.height(), Label.MIDDLE);
        if (frame.bars().stream()
                .noneMatch(bar ->
                        frame.box(bar, (double) counts.volume(bar.peak())).overlaps(label.box()))) {
            sheet.offer(label);
        }
    }

    private String caption(long[] shares) {
        Target.Who who = focus.who();
        if (who == null && focus.when() == null) {
            return "";
        }
        long part = IntStream.range(0, shares.length)
                .filter(focus::includes)
                .mapToLong(interval -> shares[interval])
                .sum();
        String subject =
                who == null ? focus.times() : data.describe(who) + (focus.when() == null ? "" : " in " + focus.times());
        return subject + ": " + Units.amount(counts, part) + ", " + Phrases.rounded(100.0 * part / counts.total(), 2)
                + "% of all";
    }

    private String details(int interval, long[] shares) {
        Target.Who who = focus.who();
        return (data.fitted() ? " · " + data.study().name(Axis.INTERVALS, data.cluster(Axis.INTERVALS, interval)) : "")
                + (who == null ? "" : "\n" + data.describe(who) + ": " + Units.amount(counts, shares[interval]));
    }

    private Target target(VolumePlot.Bar bar) {
        return data.fitted() ? new Target.TimeCluster(data.cluster(Axis.INTERVALS, bar.peak())) : bar.intervals();
    }
}
