package org.tempoblock.ui.details;

import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.views.FigureView;

/** A tab with a few sentences over a figure, which scrolls when there is too little room for both. */
final class FigureTab extends ScrollPane {
    private static final double LEAST_FIGURE = 150;

    FigureTab(FigureView figure, BooleanExpression inSight, Runnable export, Node... words) {
        figure.wanted().bind(inSight);

        VBox text = new VBox(4, words);
        HBox.setHgrow(text, Priority.ALWAYS);
        Button button = Controls.button(
                "export-" + figure.getId(), "Export…", "Saves this figure as SVG, PDF or PNG, or copies it.", export);
        HBox top = new HBox(8, text, button);
        top.setMinHeight(USE_PREF_SIZE);
        VBox content = new VBox(6, top, figure);
        // The pane asks for the least height without giving a width, at which wrapped text counts as one line.
        content.minHeightProperty().bind(top.heightProperty().add(content.getSpacing() + LEAST_FIGURE));
        setContent(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }
}
