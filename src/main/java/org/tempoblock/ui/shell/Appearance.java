package org.tempoblock.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import org.tempoblock.ui.platform.Preferences;

/** The light or dark theme, remembered between launches. */
final class Appearance {
    private static final String THEME = "theme";

    private Appearance() {}

    /** Styles the scene, and keeps its theme in step with the property. Call it before any control is made, or JavaFX first loads a theme of its own. */
    static void apply(Scene scene, BooleanProperty dark, Preferences preferences) {
        scene.getStylesheets()
                .add(Objects.requireNonNull(Appearance.class.getResource("/org/tempoblock/ui/tempoblock.css"))
                        .toExternalForm());
        dark.set(preferences.get(THEME).orElse("").equals("dark"));
        dark.subscribe(on -> Application.setUserAgentStylesheet(
                (on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        dark.subscribe((before, on) -> preferences.put(THEME, on ? "dark" : "light"));
    }

    static List<Image> icons() {
        return Stream.of(16, 32, 48, 128, 256)
                .map(size -> Appearance.class.getResource("/org/tempoblock/icons/tempoblock-" + size + ".png"))
                .filter(Objects::nonNull)
                .map(address -> new Image(address.toExternalForm()))
                .toList();
    }
}
