package org.tempoblock.ui.views;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.Style;
import org.tempoblock.figure.view.View;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.controls.Segments;
import org.tempoblock.ui.platform.Services;
import org.tempoblock.ui.state.Display;
import org.tempoblock.ui.state.Shown;

/** The time clusters side by side: as rates between groups, as networks, or by day and hour. */
public final class TimeClustersPanel extends FigurePanel {
    /** A taller picture than this would outgrow the graphics card's textures on a scaled screen. */
    private static final double TALLEST = 2000;

    public TimeClustersPanel(Display display, Services services, Consumer<Figure> export) {
        this(new SimpleObjectProperty<>(Figure.RATES), display, services, export);
    }

    private TimeClustersPanel(
            ObjectProperty<Figure> kind, Display display, Services services, Consumer<Figure> export) {
        super(new FigureView("time-clusters", kind, display, services), display);
        SegmentedButton kinds = Segments.of(
                kind,
                List.of(Figure.RATES, Figure.NETWORKS, Figure.DAYS),
                TimeClustersPanel::title,
                TimeClustersPanel::help);
        ScrollPane scroll = new ScrollPane(figure());
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        // Measured on the pane and not its viewport, whose width depends on whether the scroll bar shows.
        figure().minHeightProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> leastHeight(kind.get(), display.shown().get(), scroll.getWidth()),
                        kind,
                        display.shown(),
                        scroll.widthProperty()));
        Label hint = Labels.hint(Bindings.createStringBinding(
                () -> hint(kind.get(), display.shown().get()), kind, display.shown()));
        getChildren()
                .addAll(
                        header(
                                "Time clusters",
                                export,
                                Controls.showWhen(display.study().isNotNull(), kinds)),
                        hint,
                        scroll);
    }

    private static double leastHeight(Figure kind, @Nullable Shown shown, double width) {
        return shown == null || !kind.available(shown.data()) || width < 100
                ? 0
                : Math.min(TALLEST, 0.8 * kind.height(shown.data(), View.DEFAULT, Style.LIGHT, width));
    }

    private static String hint(Figure kind, @Nullable Shown shown) {
        if (shown == null || shown.study() == null) {
            return "Press Find clusters to see which phases the time falls into, and who mixes in each.";
        }
        return kind.available(shown.data()) ? help(kind) : "This view needs data that spans several days.";
    }

    private static String title(Figure kind) {
        return kind == Figure.RATES ? "Rates" : kind == Figure.NETWORKS ? "Networks" : "Days";
    }

    private static String help(Figure kind) {
        return switch (kind) {
            case RATES -> "Group-to-group rates on one scale; click to filter the matrix.";
            case NETWORKS -> "Groups as discs, rates as links; click to filter the matrix.";
            default -> "The time cluster of each day and hour; click to filter the matrix.";
        };
    }
}
