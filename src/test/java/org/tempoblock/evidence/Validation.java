package org.tempoblock.evidence;

import java.nio.file.Path;

/** Prints the tables of docs/validation.md. Takes the folder of public contact files, if there is one. */
public final class Validation {
    private Validation() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0) {
            new PublicExperiments(Path.of(arguments[0])).run();
        }
        SimulatedExperiments.run();
    }
}
