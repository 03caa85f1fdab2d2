package org.tempoblock;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import org.tempoblock.cli.Cli;
import org.tempoblock.cli.FailureMessages;
import org.tempoblock.cli.Terminal;
import org.tempoblock.input.catalogue.DatasetCatalogue;
import org.tempoblock.project.ProgramLauncher;
import org.tempoblock.project.ProjectFile;
import org.tempoblock.ui.Desktop;
import org.tempoblock.ui.StartupErrorDialog;

/** Opens the window or runs a command. It is no JavaFX application itself, so commands need no display. */
public final class Tempoblock {
    /** Held here, since a logger that nothing refers to forgets its filter. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Tempoblock() {}

    public static void main(String[] args) {
        setUpJava();
        List<String> arguments = List.of(args);
        // The window lives long enough for all optimising to pay, and the other commands need little.
        if (arguments.indexOf("fit") == 0) {
            CompilerFocus.applyInBackground();
            // Loading the catalogue starts the JSON library, which takes about as long as setting up the options does.
            var unused = CompletableFuture.supplyAsync(() -> DatasetCatalogue.SOCIOPATTERNS);
        }
        ProgramLauncher launcher = ProgramLauncher.current();
        System.exit(
                opensWindow(arguments, launcher)
                        ? openWindow(arguments, launcher)
                        : Cli.run(arguments, Terminal.system()));
    }

    static void setUpJava() {
        // AWT only paints figures. Told so, it never opens a display, which may be stale or absent.
        System.setProperty("java.awt.headless", "true");
        // Java reads this once, before its first connection. A value that the user gave stays.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        StartupCache.restoreDateOfJar(System.getProperties());
    }

    /** A double-clicked file may be missing. The window must then say so, because no console is there to do it. */
    static boolean opensWindow(List<String> arguments, ProgramLauncher launcher) {
        return launcher.hasNoConsole()
                || Cli.namesOnlyFiles(arguments)
                || arguments.stream()
                        .allMatch(name -> !name.startsWith("-")
                                && name.toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION));
    }

    private static int openWindow(List<String> files, ProgramLauncher launcher) {
        // JavaFX warns of being on the class path, which is how it is tested and shipped here.
        JAVAFX_LOG.setFilter(
                entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX configuration"));
        try {
            Desktop.open(files);
            return 0;
        } catch (RuntimeException | LinkageError e) {
            String failure = "The window could not open: " + FailureMessages.rootMessage(e);
            if (launcher.hasNoConsole()) {
                StartupErrorDialog.show(
                        failure + "\nInstall Tempoblock again. The commands of tempoblock-cli need no window.",
                        launcher);
            }
            Terminal.system()
                    .error(
                            failure
                                    + "\nIt needs a desktop (on Linux, with GTK 3). The commands need none: see tempoblock --help.");
            return 1;
        }
    }
}
