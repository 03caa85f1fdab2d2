package org.tempoblock.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.Analysis;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.analysis.Result;
import org.tempoblock.analysis.checks.Check;
import org.tempoblock.analysis.checks.ResultChecker;
import org.tempoblock.clock.TimeText;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.findings.ModelCheck;
import org.tempoblock.input.ReadResult;
import org.tempoblock.model.PriorSettings;
import org.tempoblock.project.Project;
import org.tempoblock.project.ProjectFile;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.selection.Selection;
import org.tempoblock.settings.SettingType;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.stays.Stays;
import org.tempoblock.text.Numbers;
import org.tempoblock.text.Phrases;
import org.tempoblock.wording.CountUnits;
import org.tempoblock.wording.FindingSentences;
import org.tempoblock.wording.StayPhrases;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "fit",
        sortOptions = false,
        customSynopsis = "tempoblock fit FILE... [OPTIONS] --out DIR",
        description = "Find groups and time clusters, and write tables, figures and a project.")
final class FitCommand implements Runnable {
    private static final String PROJECT = "analysis." + ProjectFile.EXTENSION;

    private final Terminal terminal;

    @Mixin
    private InputFiles input = new InputFiles();

    @Mixin
    private OutputFolder folder = new OutputFolder();

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--preset",
            paramLabel = "paper|groups",
            description =
                    "paper is Contact volume: records, no correction (the default). groups is Social groups: presence, auto."
                            + " --count and --activity override their part of it.")
    private Preset preset = Preset.PAPER;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the speed, never the result (default: all processors).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "What to call the run in the project and in comparisons.")
    private String name = "";

    @Mixin(name = "Output")
    private OutputOptions output = new OutputOptions();

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandLine withOptions(Terminal terminal) {
        CommandLine line = ReadingOptions.addTo(new CommandLine(new FitCommand(terminal)));
        SettingOptions.addTo(line, "Selection", Selection.DECLARED);
        SettingOptions.addTo(line, "Time (follows the data when left out)", FitSettings.TIME);
        SettingOptions.addTo(line, "Model", FitSettings.MODEL);
        SettingOptions.addTo(line, "Search", SearchSettings.DECLARED);
        return PeriodsOption.addTo(SettingOptions.addTo(line, "Checks", Check.SETTINGS));
    }

    @Override
    public void run() {
        // What does not depend on the data's clock is checked before the files are read.
        SettingOptions.read(command, FitSettings.MODEL, SettingValues.DEFAULTS, TimeText.PLAIN);
        SettingOptions.read(command, SearchSettings.DECLARED, SettingValues.DEFAULTS, TimeText.PLAIN);
        UsageException.atLeast(1, "--threads", threads);
        output.check();
        ReadResult read = input.read(terminal);
        Dataset dataset = output.scheduled(read.dataset(), terminal);
        ReadResult reading = new ReadResult(dataset, read.report());
        String attribute = output.attribute(dataset, dataset.attributes().firstWithKinds());
        FitSettings settings = input.settings(
                dataset,
                FitSettings.defaults(dataset).with(preset),
                List.of(Selection.DECLARED, FitSettings.TIME, FitSettings.MODEL, SearchSettings.DECLARED),
                terminal);
        Counts counts = Counts.of(dataset, settings.binning());
        SettingValues request =
                SettingOptions.read(command, Check.SETTINGS, SettingValues.DEFAULTS, dataset.timeText());
        ResultChecker checker = new ResultChecker(dataset, settings, request);
        Double periods = PeriodsOption.read(command, dataset, counts, null);
        output.prepare(folder, List.of(PROJECT), input.files());

        terminal.note(describe(dataset, counts));
        Stays stays = Stays.of(counts, settings.stays());
        terminal.note(StayPhrases.rule(stays) + " (--stays)");
        stays.warnings().forEach(warning -> terminal.note(warning.withFlags()));

        if (settings.priors().automaticWouldSuit(counts)) {
            terminal.note(PriorSettings.SPARSE_ADVICE + " (-a auto -b auto)");
        }
        Result fitted = Analysis.run(counts, settings, threads, terminal.progress());
        FindingSentences.notes(fitted.found()).forEach(terminal::note);
        FindingSentences.chosenPriors(fitted).ifPresent(terminal::note);
        Result result =
                output.atDetail(fitted.with(fitted.shown().withPeriods(periods).named(name)), terminal);
        // The project goes first: with it, export can write whatever fails after this.
        if (!request.equals(SettingValues.DEFAULTS)) {
            save(reading, result, attribute);
            result = result.with(checker.check(result.found(), threads, terminal.progress()::checking, () -> false));
        }
        ShownResult shown = ShownResult.of(dataset, counts, result, attribute);
        if (threads > 1) {
            shown.prepareInBackground();
        }
        save(reading, result, attribute);
        if (shown.detail().isPastSupported(shown.found())) {
            FindingSentences.burstWarning(ModelCheck.of(shown))
                    .ifPresent(warning -> terminal.note(warning + " (--preset groups)"));
        }
        folder.write(shown, output, terminal);
    }

    private void save(ReadResult reading, Result result, @Nullable String attribute) {

        ProjectFile.save(
                new Project(reading.dataset(), reading.report(), List.of(result), 0, attribute),
                folder.resolve(PROJECT));
    }

    private static String describe(Dataset dataset, Counts counts) {
        return dataset.name() + ": " + Numbers.count(counts.records(), "record", "records") + ", "
                + Phrases.people(counts.people()) + ", "
                + (counts.directed() ? "directed" : "undirected") + ", " + Phrases.intervals(counts.intervals())
                + " of " + CountUnits.delta(counts)
                + ", each including its " + SettingType.word(counts.binning().stamp()) + ".";
    }
}
