package org.tempoblock;

import java.io.File;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import org.tempoblock.cli.Cli;
import org.tempoblock.cli.Terminal;
import org.tempoblock.project.ProjectFile;

/**
 * The program's part in the ahead-of-time cache that the packages ship, from which Java takes classes ready to use.
 * {@code packaging/build.sh} fills the cache by running {@link #main}.
 */
final class StartupCache {
    private static final Duration QUIET = Duration.ofSeconds(5);

    private StartupCache() {}

    /**
     * Java ignores the cache if the jar's date is not the one that it recorded, and unpacking a zip in another time zone
     * shifts that date. The launcher names the right one. Where it may be put back, the next start is quick again.
     */
    static void restoreDateOfJar(Properties system) {
        String seconds = system.getProperty("tempoblock.jar.date");
        if (seconds != null) {
            File jar = new File(system.getProperty("java.class.path"));
            long date = 1000 * Long.parseLong(seconds);
            if (jar.lastModified() != date) {
                jar.setLastModified(date);
            }
        }
    }

    /** Rehearses what users do. Each argument is a command, but the last may be a project to show in the window. */
    public static void main(String[] args) {
        Tempoblock.setUpJava();
        CompilerFocus.applyInBackground();
        for (String argument : args) {
            if (argument.endsWith("." + ProjectFile.EXTENSION)) {
                new Thread(StartupCache::exitWhenNoMoreClassesLoad).start();
                Tempoblock.main(new String[] {argument});
            } else if (Cli.run(List.of(argument.split(" ")), Terminal.system()) != 0) {
                System.exit(1);
            }
        }
        System.exit(0);
    }

    private static void exitWhenNoMoreClassesLoad() {
        ClassLoadingMXBean classes = ManagementFactory.getClassLoadingMXBean();
        try {
            long before;
            do {
                before = classes.getTotalLoadedClassCount();
                Thread.sleep(QUIET.toMillis());
            } while (classes.getTotalLoadedClassCount() > before);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        System.exit(0);
    }
}
