package org.tempoblock.figure;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.draw.Style;
import org.tempoblock.figure.matrix.Matrix;
import org.tempoblock.figure.rates.Multiples;
import org.tempoblock.figure.search.Starts;
import org.tempoblock.figure.time.CheckPlot;
import org.tempoblock.figure.time.DayGrid;
import org.tempoblock.figure.time.Timeline;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Painter;
import org.tempoblock.figure.view.View;

/** The figures. Laying one out takes a pass over the counts, so the window does it in the background. */
public enum Figure {
    TIMELINE("Timeline", "timeline"),
    MATRIX("Matrix", "matrix"),
    PANELS("Timeline and matrix (A and B)", "panels"),
    RATES("Rates by time cluster", "rate-grids"),
    NETWORKS("Group networks", "networks"),
    DAYS("Day by hour", "days"),
    MODEL_CHECK("Model check", "model-check"),
    SEARCH("Search", "search");

    private final String title;
    private final String fileName;

    Figure(String title, String fileName) {
        this.title = title;
        this.fileName = fileName;
    }

    public String title() {
        return title;
    }

    /** Without an extension. */
    public String fileName() {
        return fileName;
    }

    /** Whether the data has what the figure needs. If not, the figure is drawn as a line that says what is missing. */
    public boolean available(FigureData data) {
        return missing(data).isEmpty();
    }

    public Drawing draw(FigureData data, View view, Style style, double width, double height) {
        Sheet sheet = new Sheet(style, width, height);
        missing(data)
                .ifPresentOrElse(
                        reason -> sheet.notice(reason, sheet.area()),
                        () -> painter(data, view).draw(sheet, sheet.area()));
        return sheet.finish();
    }

    /** The figure at the height that suits the width. */
    public Drawing draw(FigureData data, View view, Style style, double width) {
        return draw(data, view, style, width, height(data, view, style, width));
    }

    public double height(FigureData data, View view, Style style, double width) {
        Sheet sheet = new Sheet(style, width, width);
        Box area = sheet.area();
        return Math.ceil(
                2 * area.y() + (available(data) ? painter(data, view).height(sheet, area.width()) : 6 * sheet.em()));
    }

    /** What the figure shows, in a few sentences for a caption or a screen reader. */
    public String summary(FigureData data, View view) {
        return missing(data).orElseGet(() -> painter(data, view).summary());
    }

    /** The view magnified about a point of this figure's drawing. */
    public View zoom(View view, Drawing drawing, double x, double y, double factor) {
        Rectangle2D plot = drawing.plot();
        double across = (x - plot.getX()) / plot.getWidth();
        double down = (y - plot.getY()) / plot.getHeight();
        int items = drawing.items();
        return switch (this) {
            case TIMELINE, MODEL_CHECK -> view.withTime(view.time().magnified(across, factor, items));
            case MATRIX ->
                view.withMatrix(
                        view.rows().magnified(down, factor, items),
                        view.columns().magnified(across, factor, items));
            default -> view;
        };
    }

    /** The view after this figure's drawing is dragged so far. */
    public View pan(View view, Drawing drawing, double dx, double dy) {
        double across = -dx / drawing.plot().getWidth();
        double down = -dy / drawing.plot().getHeight();
        return switch (this) {
            case TIMELINE, MODEL_CHECK -> view.withTime(view.time().moved(across));
            case MATRIX ->
                view.withMatrix(view.rows().moved(down), view.columns().moved(across));
            default -> view;
        };
    }

    private Optional<String> missing(FigureData data) {
        if (this == DAYS && !DayGrid.suits(data.counts().axis())) {
            return Optional.of("This view needs data that spans days, in intervals of 12 h or less.");
        }
        if (!data.fitted() && this != TIMELINE && this != MATRIX && this != PANELS) {
            return Optional.of("Find clusters to see this.");
        }
        if (this == SEARCH && data.study().result().fit().starts().isEmpty()) {
            return Optional.of("The search was stopped before any start had finished.");
        }
        return Optional.empty();
    }

    private Painter painter(FigureData data, View view) {
        return switch (this) {
            case TIMELINE -> new Timeline(data, view);
            case MATRIX -> new Matrix(data, view);
            case PANELS -> new Panels(new Timeline(data, view), new Matrix(data, view));
            case RATES -> Multiples.grids(data, view);
            case NETWORKS -> Multiples.networks(data, view);
            case DAYS -> new DayGrid(data, view);
            case MODEL_CHECK -> new CheckPlot(data, view);
            case SEARCH -> new Starts(data.study().result().fit());
        };
    }
}
