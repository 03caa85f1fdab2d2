package org.tempoblock.data;

import java.util.List;

/**
 * Where a dataset came from and how it was read.
 *
 * @param files the paths as they were given
 * @param readingArguments the command-line arguments that read the files in the same way again
 * @param citation how to cite the data; empty when unknown
 */
public record Provenance(List<String> files, String sha256, List<String> readingArguments, String citation) {
    public static final Provenance UNKNOWN = new Provenance(List.of(), "", List.of(), "");

    public Provenance {
        files = List.copyOf(files);
        readingArguments = List.copyOf(readingArguments);
    }
}
