package org.tempoblock.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.tempoblock.ui.platform.Preferences;

/** The files last opened or saved, the newest first. Files that were opened together stay together. */
public final class RecentFiles {
    private static final int MOST = 8;
    private static final String KEY = "recent.";

    private final Preferences preferences;
    private final ObservableList<List<Path>> entries = FXCollections.observableArrayList();

    public RecentFiles(Preferences preferences) {
        this.preferences = preferences;
        for (int at = 0; at < MOST; at++) {
            try {
                List<Path> files = preferences
                        .get(KEY + at)
                        .orElse("")
                        .lines()
                        .map(Path::of)
                        .toList();
                if (!files.isEmpty()) {
                    entries.add(files);
                }
            } catch (InvalidPathException e) {
                // Preferences that came from another system are no reason not to start.
            }
        }
    }

    public ObservableList<List<Path>> entries() {
        return entries;
    }

    public static String title(List<Path> files) {
        return files.get(0).getFileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    void add(List<Path> files) {
        List<Path> entry =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        keep(Stream.concat(Stream.of(entry), entries.stream())
                .distinct()
                .limit(MOST)
                .toList());
    }

    public void clear() {
        keep(List.of());
    }

    private void keep(List<List<Path>> kept) {
        entries.setAll(kept);
        for (int at = 0; at < MOST; at++) {
            List<Path> files = at < kept.size() ? kept.get(at) : List.of();
            preferences.put(KEY + at, files.stream().map(Path::toString).collect(Collectors.joining("\n")));
        }
    }
}
