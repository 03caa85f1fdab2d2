package org.tempoblock;

import java.nio.file.Path;
import java.util.List;
import org.tempoblock.cli.Cli;
import org.tempoblock.cli.Failures;
import org.tempoblock.cli.Terminal;
import org.tempoblock.ui.Desktop;

/** Opens the window or runs a command. It is no JavaFX application itself, so commands need no display. */
public final class Tempoblock {
    private Tempoblock() {}

    public static void main(String[] args) {
        // AWT only paints figures. Told so, it never opens a display, which may be stale or absent.
        System.setProperty("java.awt.headless", "true");
        List<String> arguments = List.of(args);
        System.exit(Cli.namesOnlyFiles(arguments) ? openWindow(arguments) : Cli.run(arguments, Terminal.system()));
    }

    private static int openWindow(List<String> files) {
        try {
            Desktop.open(files.stream().map(Path::of).toList());
            return 0;
        } catch (RuntimeException | LinkageError e) {
            Terminal.system()
                    .error(
                            "The window could not open: " + Failures.rootMessage(e)
                                    + "\nIt needs a desktop (on Linux, with GTK 3). The commands need none: see tempoblock --help.");
            return 1;
        }
    }
}
