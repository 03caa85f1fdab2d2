package org.tempoblock.ui;

import java.awt.Toolkit;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Logger;
import javafx.application.Application;

/** Starts the window. It is no {@link Application} itself, so that JavaFX can be loaded from the class path. */
public final class Desktop {
    // Held here because the logging system keeps a logger, and so its filter, only while someone else does.
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private Desktop() {}

    /** Shows the window with the given contact files or project, if any, and returns when it has been closed. */
    public static void open(List<Path> files) {
        // Figures are painted in the background, and macOS is known to hang when AWT first starts there.
        Toolkit.getDefaultToolkit();
        // JavaFX warns of being on the class path, which no user can act on.
        JAVAFX.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        Application.launch(
                DesktopApplication.class, files.stream().map(Path::toString).toArray(String[]::new));
    }
}
