package org.tempoblock.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tempoblock.ui.platform.FileKind;
import org.tempoblock.ui.platform.FilePicker;

/** Stands in for the desktop's file dialogs, which no robot can reach. */
final class ScriptedPicker implements FilePicker {
    private final Queue<List<Path>> answers = new ConcurrentLinkedQueue<>();

    /** What the user picks next; with no answer left, they cancel. */
    void answer(Path... files) {
        answers.add(List.of(files));
    }

    @Override
    public List<Path> open(String title, FileKind... kinds) {
        return Objects.requireNonNullElse(answers.poll(), List.of());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, FileKind kind) {
        return folder(title).map(kind::complete);
    }

    @Override
    public Optional<Path> folder(String title) {
        return open(title).stream().findFirst();
    }
}
