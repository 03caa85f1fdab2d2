package org.tempoblock;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps Java's optimising compiler to the inner loops. A fit of a few seconds otherwise spends as much processor time on
 * optimising code that hardly matters as on the search. The rest is still compiled, by the quick compiler. A jar cannot
 * carry compiler options, so they are handed to the running Java, as the {@code jcmd} tool would. On Java's
 * command line it would announce them, and silencing that would also silence its reasons for not starting.
 */
final class CompilerFocus {
    private static final String DIRECTIVES = "compiler-focus.json";

    private CompilerFocus() {}

    /** Reaching the compiler takes a fifth of a second, for which nothing need wait. */
    static void applyInBackground() {

        Thread thread = new Thread(CompilerFocus::apply, "compiler focus");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns Java's answer. Where the directives cannot be given, the program is only a little slower. */
    static String apply() {
        try (InputStream directives = Objects.requireNonNull(CompilerFocus.class.getResourceAsStream(DIRECTIVES))) {
            Path file = Files.createTempFile("tempoblock-compiler", ".json");
            file.toFile().deleteOnExit();
            Files.write(file, directives.readAllBytes());
            return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {'"' + file.toString() + '"'}},
                            new String[] {String[].class.getName()}));
        } catch (IOException | JMException | JMRuntimeException | IllegalStateException e) {
            return e.toString();
        }
    }
}
