package org.tempoblock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tempoblock.analysis.ProgramVersion;

/** Published results must stay repeatable.  The checksums are those of the labels of people and intervals. */
class ReleasedLabelsTest {
    @ParameterizedTest
    @CsvSource({
        "A, random, 3056741940",
        "A, kmeans, 2469516440",
        "B, random, 4081393169",
        "B, kmeans, 2354968508",
        "C, random, 2822989226",
        "C, kmeans, 672773514"
    })
    void thePapersStrategiesKeepTheirLabels(String strategy, String init, long checksum, @TempDir Path out)
            throws IOException {
        Ran.command(
                        "fit sample-data/conference.csv --delta 1h --restarts 2 --strategy {} --init {} --out {}",
                        strategy,
                        init,
                        out)
                .succeeded();
        assertThat(checksum(out)).isEqualTo(checksum);
    }

    /** A change that moves these labels needs a new version: the checksums of a released version are never edited. */
    @ParameterizedTest
    @CsvSource({
        "1.2.0, conference.csv, paper, 1348464068, 1128912827",
        "1.2.0, school.csv, groups, 4005601345, 4005601345",
        "1.2.0, movers.csv, groups, 1058375129, 1058375129",
        "1.2.0, flip.csv.gz, paper, 61795487, 61795487"
    })
    void aVersionAndASeedFixThoroughAndTheSupportedLevel(
            String version, String sample, String preset, long full, long supported, @TempDir Path out)
            throws IOException {
        assertThat(ProgramVersion.CURRENT)
                .as("the version whose labels are pinned")
                .isEqualTo(version);
        Ran.command("fit {} --preset {} --out {}", "sample-data/" + sample, preset, out)
                .succeeded();
        Ran.command(
                        "export {} --detail supported --out {}",
                        out.resolve("analysis.tempoblock"),
                        out.resolve("supported"))
                .succeeded();
        assertThat(List.of(checksum(out), checksum(out.resolve("supported")))).containsExactly(full, supported);
    }

    private static long checksum(Path out) throws IOException {
        CRC32 labels = new CRC32();
        labels.update((column(out.resolve("nodes.csv"), 1) + "," + column(out.resolve("intervals.csv"), 3))
                .getBytes(StandardCharsets.UTF_8));
        return labels.getValue();
    }

    private static String column(Path table, int column) throws IOException {
        return Files.readAllLines(table).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[column])
                .collect(Collectors.joining(","));
    }
}
