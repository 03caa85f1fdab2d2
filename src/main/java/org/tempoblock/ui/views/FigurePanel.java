package org.tempoblock.ui.views;

import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.tempoblock.figure.Figure;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.state.Display;

/** A figure under a heading and its tools, which move to a second line when the panel is narrow. */
public abstract class FigurePanel extends VBox {
    private final FigureView figure;
    private final Display display;

    FigurePanel(FigureView figure, Display display) {
        this.figure = figure;
        this.display = display;
        getStyleClass().add("panel");
        setMinSize(0, 0);
    }

    public FigureView figure() {
        return figure;
    }

    public void zoom(boolean in) {
        Gestures.zoomOnCentre(figure, display, in ? Gestures.ZOOM_STEP : 1 / Gestures.ZOOM_STEP);
    }

    /** The heading at the left, then the tools and the export button at the right. */
    final Node header(String title, Consumer<Figure> export, Node... tools) {
        Button button = Controls.button(
                "export-" + figure.getId(),
                "Export…",
                "Saves this figure as SVG, PDF or PNG, or copies it.",
                () -> export.accept(figure.figure()));
        button.setAccessibleText("Export the figure “" + title + "”");
        button.disableProperty().bind(figure.drawing().isNull());
        FlowPane flow = new FlowPane(6, 4, tools);
        flow.getChildren().add(button);
        flow.setAlignment(Pos.TOP_RIGHT);
        flow.setPrefWrapLength(0);
        HBox.setHgrow(flow, Priority.ALWAYS);
        Label heading = Labels.heading(title);
        heading.setPadding(new Insets(4, 0, 0, 0));
        HBox header = new HBox(8, heading, flow);
        header.setMinHeight(USE_PREF_SIZE);
        return header;
    }
}
