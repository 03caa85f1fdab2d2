package org.tempoblock.ui.controls;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Text in the window's few styles. */
public final class Labels {
    private Labels() {}

    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    /** Text that wraps and is never cut. */
    public static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A paragraph that follows some text, and takes no room while that is empty. */
    public static Label paragraph(ObservableValue<String> text) {
        Label label = paragraph("");
        label.textProperty().bind(text.orElse(""));
        return Controls.showWhen(label.textProperty().isNotEmpty(), label);
    }

    public static Label hint(String text) {
        return styled(paragraph(text), "hint");
    }

    public static Label hint(ObservableValue<String> text) {
        return styled(paragraph(text), "hint");
    }

    public static Label problem(ObservableValue<String> text) {
        return styled(paragraph(text), "problem");
    }

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }
}
