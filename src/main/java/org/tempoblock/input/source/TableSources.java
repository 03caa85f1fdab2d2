package org.tempoblock.input.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tempoblock.input.options.ReadMonitor;
import org.tempoblock.message.InputException;
import org.tempoblock.settings.reading.ReadOptions;

/** The files to be read, as a sequence of tables that can be gone through again and again. */
public final class TableSources {
    /** The most that {@link #firstNames} gives. */
    public static final int MOST_NAMES = 20;

    /** Takes each table in turn, and reads as much of it as it needs. */
    public interface Visitor {
        /** Returns whether to go on. */
        boolean visit(TableSource source) throws IOException;
    }

    private final List<Path> files;
    private final ReadOptions options;
    private final int fewestColumns;

    /** Takes the fewest columns that a table of the wanted kind can have, which helps to find its separator. */
    public TableSources(List<Path> files, ReadOptions options, int fewestColumns) {
        this.files = List.copyOf(files);
        this.options = options;
        this.fewestColumns = fewestColumns;
        files.forEach(TableSources::requireFile);
    }

    /** Returns the names of the members that were passed over for not being tables. */
    public List<String> forEach(ReadMonitor monitor, Visitor visitor) {
        ContainerUnpacker unpacker = new ContainerUnpacker(
                options,
                fewestColumns,
                monitor,
                visitor,
                files.stream().mapToLong(TableSources::size).sum());
        for (Path file : files) {
            try {
                unpacker.file(file);
            } catch (IOException e) {
                throw failure(file, e, monitor);
            }
        }
        return unpacker.passedOver();
    }

    private static long size(Path file) {
        return file.toFile().length();
    }

    private static void requireFile(Path file) {
        if (!Files.exists(file)) {
            throw new InputException("There is no file " + file + ". Check its name and folder.");
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Choose the files inside it; several can be read at once.");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file + " is a pipe or a device, which cannot be read twice. Save the data to a file.");
        }
        if (size(file) == 0) {
            throw new InputException(file + " is empty. Check that it was saved or downloaded in full.");
        }
    }

    /** Says why a file could not be read, unless it was only because the read was cancelled. */
    public static InputException failure(Path file, IOException cause, ReadMonitor monitor) {
        monitor.checkCancelled();
        return new InputException(
                cause instanceof java.nio.file.FileSystemException
                        ? file + " cannot be opened. Check that you may read it and that no other program holds it."
                        : file + " is damaged or cut short. Save or download it again.",
                cause);
    }

    /** The bare names of the first few tables. */
    public List<String> firstNames(ReadMonitor monitor) {
        List<String> names = new ArrayList<>();
        forEach(monitor.silent(), source -> names.add(source.bareName()) && names.size() < MOST_NAMES);
        return names;
    }
}
