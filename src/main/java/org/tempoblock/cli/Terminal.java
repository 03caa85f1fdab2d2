package org.tempoblock.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tempoblock.data.InputException;

/** Where a command speaks: results on standard output, all else on standard error. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;

    /** @param interactive whether standard error is a screen, on which a line can be drawn again */
    public Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        progress = new ProgressBar(this.err, interactive);
    }

    public static Terminal system() {
        Console console = System.console();
        // Files and pipes get UTF-8, and so does a terminal that declares no more than ASCII.
        Charset charset = console == null || console.charset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : console.charset();
        return new Terminal(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset),
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset),
                errorIsScreen(console != null));
    }

    /** Says why the command failed, in two lines at most. */
    public void error(String message) {
        String[] lines = message.strip().split("\\R", 2);
        note("tempoblock: " + lines[0]);
        if (lines.length > 1) {
            note(lines[1]);
        }
    }

    /** One line on standard error. Text from a file cannot break the line or steer the screen. */
    void note(String line) {
        progress.clear();
        err.println(line.replaceAll("[\\p{Cntrl}\\x80-\\x9f]+", " "));
    }

    void result(String text) {
        progress.clear();
        out.println(text);
        if (out.checkError()) {
            throw new InputException("Could not write to standard output. Check that the disk has room.");
        }
    }

    ProgressBar progress() {
        return progress;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Java can only tell whether input and output are a terminal; Linux says so for standard error too. */
    private static boolean errorIsScreen(boolean otherwise) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*")
                    && !"dumb".equals(System.getenv("TERM"));
        } catch (IOException | UnsupportedOperationException notLinux) {
            return otherwise;
        }
    }
}
