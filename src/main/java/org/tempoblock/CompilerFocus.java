package org.tempoblock;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps Java's optimising compiler to the inner loops. A fit of a few seconds otherwise spends as much processor time on
 * optimising code that hardly matters as on the search. The rest is still compiled, by the quick compiler. A jar cannot
 * carry compiler options, so they are handed to the running Java, as the {@code jcmd} tool would.
 */
final class CompilerFocus {
    /**
     * The first rule that matches a method decides. {@code c2} is the optimising compiler. The methods under {@code inline} are
     * long, and are compiled once rather than into each of their callers, for which the inner loops would have to wait.
     */
    private static final String DIRECTIVES = """
            [{match: ["org/tempoblock/input/*.*", "org/tempoblock/data/*.*", "org/tempoblock/model/*.*",
                      "org/tempoblock/counts/*.*", "org/tempoblock/clock/*.*", "org/tempoblock/text/*.*",
                      "org/tempoblock/search/start/*.*", "org/tempoblock/search/ItemExchange.*",
                      "org/tempoblock/analysis/*.*", "org/tempoblock/stays/*.*", "org/tempoblock/simulation/*.*",
                      "org/apache/*.*", "org/ejml/*.*", "java/util/DualPivot*.*", "sun/java2d/*.*", "sun/security/provider/*.*"],
              c2: {Exclude: false,
                   inline: ["-*ExposureCosts.*", "-*ExposureCostCache.*", "-*ExposureSeries.at", "-*GroupActivity.*",
                            "-*Moves.gather", "-*Moves.judge", "-*Moves.apply", "-*Moves.visit", "-*Moves.joinBetween",
                            "-*LogGammas.stirling", "-*BlockSums.closeGap", "-*Opportunities.*",
                            "-java/util/stream/*.*", "-java/util/regex/*.*"]}},
             {match: "*.*", c2: {Exclude: true}}]
            """;

    private CompilerFocus() {}

    /** Reaching the compiler takes a fifth of a second, for which nothing need wait. */
    static void applyInBackground() {
        Thread thread = new Thread(CompilerFocus::apply, "compiler focus");
        thread.setDaemon(true);
        thread.start();
    }

    /** Returns Java's answer. Where the directives cannot be given, the program is only a little slower. */
    static String apply() {
        try {
            Path file = Files.createTempFile("tempoblock-compiler", ".json");
            file.toFile().deleteOnExit();
            Files.writeString(file, DIRECTIVES);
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
