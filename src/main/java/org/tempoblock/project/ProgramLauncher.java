package org.tempoblock.project;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How this copy of the program was started, as its system properties tell. An installed copy is started by a launcher
 * that puts its own path into {@code jpackage.app-path}.
 */
public record ProgramLauncher(Properties system) {
    private static final String CONSOLE_LAUNCHER = "tempoblock-cli.exe";

    public static ProgramLauncher current() {
        return new ProgramLauncher(System.getProperties());
    }

    public boolean isWindows() {
        return system.getProperty("os.name", "").startsWith("Windows");
    }

    /** Whether this is the Windows launcher for the window, whose printed messages nobody can see. */
    public boolean hasNoConsole() {
        return isWindows()
                && !installedPath().isEmpty()
                && !installedPath().toLowerCase(Locale.ROOT).endsWith(CONSOLE_LAUNCHER);
    }

    /** The words that run this copy's commands from any folder, with nothing on the PATH. */
    List<String> command() {
        String launcher = installedPath();
        if (!launcher.isEmpty()) {
            return List.of(
                    isWindows() ? launcher.substring(0, launcher.lastIndexOf('\\') + 1) + CONSOLE_LAUNCHER : launcher);
        }
        String classPath = classPath();
        return classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)
                ? List.of(java(), "-jar", classPath)
                : List.of(java(), "-cp", classPath, "org.tempoblock.Tempoblock");
    }

    /** The Java runtime's own launcher. */
    public String java() {
        return Path.of(system.getProperty("java.home"), "bin", "java").toString();
    }

    /** The class path, with every entry made absolute. */
    public String classPath() {
        return Stream.of(system.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private String installedPath() {
        return system.getProperty("jpackage.app-path", "");
    }
}
