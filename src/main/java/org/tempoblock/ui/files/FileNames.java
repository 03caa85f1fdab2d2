package org.tempoblock.ui.files;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tempoblock.data.Dataset;
import org.tempoblock.ui.platform.FileKind;

/** Names to suggest for the files that are written. */
final class FileNames {
    private FileNames() {}

    /** "contacts" for the dataset "contacts.csv.gz". */
    static String stem(Dataset dataset) {
        return dataset.name()
                .replaceFirst("(?<=.)(\\.[A-Za-z]{2,5}){1,2}$", "")
                .replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-");
    }

    /** "contacts-report.html" for the part "-report". */
    static String suggest(Dataset dataset, String part, FileKind kind) {
        return stem(dataset) + part + "." + kind.extensions().get(0);
    }

    /** The name, or the name with the first number that makes it new in the folder. */
    static Path unused(Path folder, String name) {
        Path path = folder.resolve(name);
        for (int number = 2; Files.exists(path); number++) {
            path = folder.resolve(name + "-" + number);
        }
        return path;
    }
}
