package org.tempoblock.io.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tempoblock.ChildProcess;
import org.tempoblock.analysis.Analysis;
import org.tempoblock.analysis.Correction;
import org.tempoblock.analysis.Result;
import org.tempoblock.analysis.Settings;
import org.tempoblock.analysis.summary.Names;
import org.tempoblock.analysis.summary.Studies;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.data.Binning;
import org.tempoblock.data.Counting;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Stamp;
import org.tempoblock.io.read.ContactReader;
import org.tempoblock.io.read.options.ReadMonitor;
import org.tempoblock.io.read.options.ReadOption;
import org.tempoblock.io.read.options.ReadOptions;
import org.tempoblock.model.Priors;
import org.tempoblock.search.Init;
import org.tempoblock.search.Monitor;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.search.Strategy;

class FitCommandLineTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void pastedIntoAShellItGivesTheSameLabels() throws Exception {
        String kind = "it's \"$HOME\" `id` é*\\!";
        StringBuilder text = new StringBuilder("when,one,other,kind\n");
        Random random = new Random(1);
        for (int row = 0; row < 3000; row++) {
            int from = random.nextInt(30);
            text.append(random.nextInt(400) - 100)
                    .append(",p")
                    .append(from)
                    .append(",p")
                    .append((from + 3 * (1 + random.nextInt(row % 2 == 0 ? 2 : 9))) % 30)
                    .append(row % 5 == 0 ? ",other\n" : ",\"" + kind.replace("\"", "\"\"") + "\"\n");
        }
        Path file = Files.writeString(folder.resolve("Ann's $(touch made) data; *.csv"), text);
        ReadOptions options = ReadOptions.AUTO
                .with(ReadOption.COLUMNS, "time=when,source=one,target=other")
                .with(ReadOption.TIME_UNIT, "1m")
                .with(ReadOption.WHERE, "kind=" + kind)
                .with(ReadOption.UNDIRECTED, "");
        Dataset dataset =
                ContactReader.read(List.of(file), options, ReadMonitor.NONE).dataset();
        Settings settings = new Settings(
                new Binning(12.5, -50.0, 250.0, Stamp.START, true, Counting.PRESENCE),
                new Priors(0.5, 1.5, 0.000002, 0.1),
                Correction.OVERALL,
                new SearchSettings(Strategy.B, Init.KMEANS, 2, 9, 5, -3, 0));
        Result first = Analysis.run(Counts.of(dataset, settings.binning()), settings, 1, Monitor.NONE);
        Result longer = Analysis.searchLonger(first, 1, Monitor.NONE);
        assertThat(longer.groups().clusters()).isGreaterThan(2);
        Result shown = longer.atDetail(2, 1);

        ChildProcess.Ended ended =
                ChildProcess.shell(FitCommandLine.of(dataset, shown).forPosix(), folder);

        assertThat(ended.status()).as(ended.err()).isZero();
        SavedRun again = ProjectFile.load(folder.resolve("tempoblock-results/analysis.tempoblock"))
                .runs()
                .get(0);
        assertThat(again)
                .usingRecursiveComparison()
                .ignoringFields("fit.searchSeconds")
                .isEqualTo(SavedRun.of(shown, Names.NONE));
        assertThat(folder.resolve("made")).doesNotExist();
    }

    @Test
    void statesEverySetting() {
        Study study = Studies.small();
        assertThat(FitCommandLine.of(study.dataset(), study.result()).forPosix())
                .isEqualTo(
                        "tempoblock fit --undirected --delta 15m --from 0 --to 3600 --stamp end --count records --activity none"
                                + " --alpha 1 --gamma 1 -a 1 -b 1 --strategy thorough --init random --seed 1 --out tempoblock-results");
    }

    @Test
    void quotesForPowerShell() {
        assertThat(new FitCommandLine(List.of(
                                "C:\\data\\a.csv",
                                "C:\\my data\\Ann's.csv",
                                "--from",
                                "-0.5",
                                "time=1,source=2",
                                "$x’s",
                                ""))
                        .forWindows())
                .isEqualTo(
                        "tempoblock-cli C:\\data\\a.csv \"C:\\my data\\Ann's.csv\" --from \"-0.5\" \"time=1,source=2\" '$x’’s' \"\"");
    }
}
