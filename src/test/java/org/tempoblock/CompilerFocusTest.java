package org.tempoblock;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilerFocusTest {
    /** A process of its own, since the directives would hold for all later tests. */
    public static final class Child {
        public static void main(String[] arguments) {
            System.out.print(CompilerFocus.apply());
        }
    }

    @Test
    void javaAcceptsTheDirectivesAndNoFileIsLeft(@TempDir Path folder) throws Exception {
        Path temporary = Files.createDirectory(folder.resolve("Local Settings"));
        assertThat(answer(temporary)).contains("3 compiler directives added");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void aMissingTemporaryFolderIsNoFailure(@TempDir Path folder) throws Exception {
        assertThat(answer(folder.resolve("gone"))).contains("NoSuchFileException");
    }

    private static String answer(Path temporary) throws Exception {
        Process process = new ProcessBuilder(ChildProcess.java(Child.class, "-Djava.io.tmpdir=" + temporary)).start();
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return answer;
    }
}
