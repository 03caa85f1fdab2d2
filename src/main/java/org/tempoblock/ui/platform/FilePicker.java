package org.tempoblock.ui.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. */
public interface FilePicker {
    /** Existing files; none when the user cancels. */
    List<Path> open(String title, FileKind... kinds);

    /** A file to write, with the kind's extension. The user has agreed to replace it if it exists. */
    Optional<Path> save(String title, String suggestedName, FileKind kind);

    /** A folder to write into. */
    Optional<Path> folder(String title);
}
