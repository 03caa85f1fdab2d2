package org.tempoblock.figure.matrix;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempoblock.analysis.summary.Phrases;
import org.tempoblock.analysis.summary.Units;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Numbers;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.ColourBar;
import org.tempoblock.figure.draw.Label;
import org.tempoblock.figure.draw.Legend;
import org.tempoblock.figure.draw.LogScale;
import org.tempoblock.figure.draw.Pen;
import org.tempoblock.figure.draw.Sheet;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Focus;
import org.tempoblock.figure.view.Painter;
import org.tempoblock.figure.view.Rates;
import org.tempoblock.figure.view.View;
import org.tempoblock.model.Axis;

/** Who met whom: people or block rates, in group order, for all times or the selected ones. */
public final class Matrix implements Painter {
    /** The margins and the square that is left between them. */
    private record Layout(Margin left, Margin under, Box square) {}

    private final FigureData data;
    private final View view;
    private final Focus focus;
    private final Optional<AttributeStrip> strip;

    public Matrix(FigureData data, View view) {
        this.data = data;
        this.view = view;
        focus = new Focus(data, view.selection());
        strip = data.categories().map(categories -> new AttributeStrip(data, categories));
    }

    @Override
    public void draw(Sheet sheet, Box area) {
        Layout layout = layout(sheet, area);
        Box box = layout.square();
        Square square = new Square(data, view, box);
        Cells cells = blocks()
                ? new BlockCells(data.study(), focus, square)
                : new PeopleCells(data, focus, square, sheet.style());
        if (square.crowded()) {
            square.drawBorders(sheet);
            cells.draw(sheet);
        } else {
            cells.draw(sheet);
            square.drawBorders(sheet);
        }
        sheet.frame(box);
        square.areas(focus.who()).forEach(sheet::highlight);
        layout.left().draw(square);
        layout.under().draw(square);
        strip.ifPresent(attribute -> attribute.draw(sheet, square));
        double y = box.bottom() + layout.under().depth() + 0.4 * sheet.em();
        if (strip.isPresent()) {
            Legend legend = strip.get().legend(sheet, area.width() - 2 * sheet.em());
            legend.draw(area.x() + 2 * sheet.em(), y);
            y += legend.height();
        }
        if (sheet.style().print()) {
            cells.key().drawLying(sheet, Box.between(box.x(), y + 0.3 * sheet.em(), box.right(), area.bottom()));
        } else {
            cells.key().drawStanding(sheet, Box.between(box.right() + sheet.em(), box.y(), area.right(), box.bottom()));
        }
        Pen pen = sheet.small().in(sheet.style().ink());
        sheet.offer(Label.level(
                pen.fit(caption(), area.right() - box.x()), pen, box.x(), area.y() + pen.height() / 2, Label.START));
        sheet.plot(box, data.counts().nodes());
        sheet.hover(box, (px, py) -> Optional.of(cells.hit(px, py)));
    }

    @Override
    public double height(Sheet sheet, double width) {
        Layout layout = layout(sheet, new Box(0, 0, width, 10 * width));
        return layout.square().bottom() + layout.under().depth() + footer(sheet, width);
    }

    @Override
    public String summary() {
        Counts counts = data.counts();
        String order = data.fitted()
                ? "in " + Numbers.count(data.clusters(Axis.NODES), "group", "groups")
                : "in the order of their ids";
        return (blocks()
                        ? "Rates of contact (" + Units.rate(counts) + ") between the groups of "
                        : Phrases.capitalised(Units.many(counts)) + " of each pair of ")
                + Phrases.people(counts.nodes()) + " " + order + ", for " + focus.times() + ", on a log colour scale"
                + (counts.directed() ? "; rows send and columns receive" : "") + ". "
                + (blocks() ? Rates.blanks(data.study()) : "Blank means no contact.")
                + data.categories()
                        .map(shown -> " The strip on top shows “" + shown.attribute() + "”.")
                        .orElse("");
    }

    private boolean blocks() {
        return view.blocks() && data.fitted();
    }

    private String caption() {
        return Stream.of(
                        focus.when() == null ? "" : focus.times() + " only",
                        data.counts().directed() ? "rows send, columns receive" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private Layout layout(Sheet sheet, Box area) {
        double visible = view.rows().length() * data.counts().nodes();
        double needed = visible * Margin.idPen(sheet).height();
        if (!blocks() && needed < area.width()) {
            Layout withIds = layout(sheet, area, true);
            if (withIds.square().height() >= needed) {
                return withIds;
            }
        }
        return layout(sheet, area, false);
    }

    private Layout layout(Sheet sheet, Box area, boolean withIds) {
        boolean print = sheet.style().print();
        double top = area.y()
                + (print && caption().isEmpty()
                        ? 0.1 * sheet.em()
                        : sheet.small().height() + 0.2 * sheet.em())
                + (strip.isPresent() ? AttributeStrip.height(sheet) : 0);
        double key = print ? 0.1 * sheet.em() : sheet.em() + ColourBar.standingWidth(sheet);
        double tall = area.bottom() - top - footer(sheet, area.width());
        Margin left = new Margin(sheet, data, false, withIds, 0, 0.27 * area.width());
        double wide = area.width() - left.depth() - key;
        double deepest = Math.min(0.27 * area.width(), print ? area.width() : 0.16 * area.height());
        Margin under =
                new Margin(sheet, data, true, withIds, Math.min(wide, print ? wide : tall - 2.6 * sheet.em()), deepest);
        double side = Math.max(1, Math.min(wide, tall - under.depth()));
        return new Layout(
                left, under, new Box(area.x() + left.depth() + Math.max(0, wide - side) / 2, top, side, side));
    }

    private double footer(Sheet sheet, double width) {
        double legend = strip.map(attribute ->
                        attribute.legend(sheet, width - 2 * sheet.em()).height())
                .orElse(0.0);
        ColourBar widest =
                new ColourBar(LogScale.upTo(1), blocks() ? Units.rate(data.counts()) : "Records per 10 × 10 people");
        return 0.4 * sheet.em()
                + legend
                + (sheet.style().print() ? 0.3 * sheet.em() + widest.lyingHeight(sheet, 0.65 * width) : 0);
    }
}
