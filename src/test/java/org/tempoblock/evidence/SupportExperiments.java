package org.tempoblock.evidence;

import static org.tempoblock.evidence.Markdown.fixed;
import static org.tempoblock.evidence.Markdown.row;
import static org.tempoblock.evidence.Markdown.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tempoblock.analysis.AttributeMatch;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.analysis.checks.ResultChecker;
import org.tempoblock.analysis.checks.ShuffleCheck;
import org.tempoblock.analysis.support.SupportedLevel;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.settings.reading.ReadOptions;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.simulation.KnownTruth;
import org.tempoblock.simulation.SensorSimulation;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.simulation.SimulatedTruth;
import org.tempoblock.simulation.Simulation;
import org.tempoblock.text.Numbers;
import org.tempoblock.text.Phrases;

/** Prints the tables of docs/validation.md on the supported level. */
final class SupportExperiments {
    /** The score was tuned on lower seeds, and never on the {@link #UNTUNED_FILES}. */
    private static final long FIRST_SEED = 301;

    private static final List<PublicSet> SETS = List.of(
            PublicSet.HYPERTEXT,
            PublicSet.HOSPITAL,
            PublicSet.PRIMARY_SCHOOL,
            PublicSet.WORKPLACE,
            PublicSet.HIGH_SCHOOL,
            PublicSet.SFHH,
            PublicSet.BABOONS,
            PublicSet.VILLAGE);

    /** File and Δ in the file's own unit. */
    private static final Map<String, Double> UNTUNED_FILES = new TreeMap<>(Map.of(
            "out.sociopatterns-infectious",
            900.0,
            "copenhagen_calls.csv",
            21_600.0,
            "ia-enron-employees.edges",
            2_419_200.0));

    private record NamedData(String title, Dataset dataset, FitSettings settings) {}

    private final Path folder;

    SupportExperiments(Path folder) {
        this.folder = folder;
    }

    private List<NamedData> sets() {
        List<NamedData> sets = new ArrayList<>();
        SETS.forEach(set -> sets.add(new NamedData(set.title, set.read(folder), set.settings())));
        UNTUNED_FILES.forEach((file, delta) -> {
            Dataset dataset = PublicSet.read(folder.resolve(file), ReadOptions.AUTO);
            sets.add(new NamedData(
                    file,
                    dataset,
                    FitSettings.defaults(dataset).with(Binning.suiting(dataset).withDelta(delta))));
        });
        return sets;
    }

    void real() {
        table(
                "Real sets",
                "Data, Δ",
                "Preset",
                "Groups found → hold",
                "Time clusters found → hold",
                "ARI with recorded groups",
                "Time beside the search");
        List<NamedData> sets = sets();
        for (PublicSet large : List.of(PublicSet.COLLEGE, PublicSet.GALLERY)) {
            sets.add(new NamedData(large.title, large.read(folder), large.settings()));
        }
        for (NamedData set : sets) {
            for (Preset preset : Preset.values()) {
                ShownResult full =
                        Trial.fit(set.dataset(), seeded(set.settings().with(preset), FIRST_SEED));
                Fit fit = full.found();
                long began = System.nanoTime();
                SupportedLevel level =
                        SupportedLevel.of(full.counts(), full.asked().question(fit.full()), () -> false);
                double share = (System.nanoTime() - began) / 1e9 / fit.search().seconds();
                String attribute = set.dataset().attributes().firstWithKinds();
                row(
                        set.title(),
                        preset.title(),
                        full.groups().clusters() + " → " + level.groups(),
                        full.timeClusters().clusters() + " → " + level.timeClusters(),
                        attribute == null
                                ? ""
                                : Stream.of(full, full.atSupported())
                                        .map(result -> Numbers.grouped(
                                                AttributeMatch.of(set.dataset(), result.clusters(), attribute)
                                                        .ari(),
                                                3))
                                        .collect(Collectors.joining(" → ")),
                        Phrases.percent(share));
            }
        }
    }

    void shuffled() {
        table(
                "Shuffled copies, two of each under each preset",
                "Data, Δ",
                "Rewired: groups found",
                "hold",
                "Shifted: time clusters found",
                "hold");
        for (NamedData set : sets()) {
            List<Fit> rewired = copies(set, Shuffle.REWIRED);
            List<Fit> shifted = copies(set, Shuffle.SHIFTED);
            row(
                    set.title(),
                    each(rewired, fit -> fit.full().groups()),
                    each(rewired, fit -> fit.supported().groups()),
                    each(shifted, fit -> fit.full().timeClusters()),
                    each(shifted, fit -> fit.supported().timeClusters()));
        }
    }

    private static List<Fit> copies(NamedData set, Shuffle shuffle) {
        TimeAxis axis = TimeAxis.of(
                set.dataset().log(), set.dataset().clock(), set.settings().binning());
        return LongStream.range(0, 4)
                .mapToObj(copy -> Trial.fit(
                                shuffle.copy(set.dataset(), axis, FIRST_SEED + copy),
                                set.settings().with(copy < 2 ? Preset.PAPER : Preset.GROUPS))
                        .found())
                .toList();
    }

    void planted() {
        table(
                "Planted groups, Social groups, twenty seeds",
                "Data",
                "Mean ARI: full",
                "supported",
                "least",
                "Sure",
                "Right among the sure",
                "One time cluster");
        Dataset hypertext = PublicSet.HYPERTEXT.read(folder);
        for (int ratio : new int[] {6, 9}) {
            planted("Ties at ratio " + ratio, 4, seed -> KnownTruth.ties(hypertext, ratio, seed));
        }
        for (int size : new int[] {2, 3, 4, 6}) {
            planted("12 households of " + size, 12, seed -> KnownTruth.households(12, size, seed));
        }
        for (int largest : new int[] {8, 20}) {
            planted("Random gatherings of up to " + largest, 1, seed -> KnownTruth.gatherings(300, largest, 1, seed));
            planted(
                    "Gatherings of up to " + largest + " in 3 groups",
                    3,
                    seed -> KnownTruth.gatherings(300, largest, 3, seed));
        }
    }

    private static void planted(String title, int groups, LongFunction<Dataset> make) {
        DoubleSummaryStatistics full = new DoubleSummaryStatistics();
        DoubleSummaryStatistics supported = new DoubleSummaryStatistics();
        DoubleSummaryStatistics rightAmongSure = new DoubleSummaryStatistics();
        int people = 0;
        int steady = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + 20; seed++) {
            Dataset dataset = make.apply(seed);
            ShownResult found = Trial.fit(dataset, FitSettings.defaults(dataset).with(Preset.GROUPS));
            ShownResult held = found.atSupported();
            Partition truth = KnownTruth.groups(found.counts(), groups);
            full.accept(PartitionAgreement.ari(found.groups(), truth));
            supported.accept(PartitionAgreement.ari(held.groups(), truth));
            people += truth.items();
            steady += held.timeClusters().clusters() == 1 ? 1 : 0;
            IntStream.range(0, truth.items())
                    .filter(person -> !held.isUnsure(person))
                    .forEach(person -> rightAmongSure.accept(isRight(held.groups(), truth, person) ? 1 : 0));
        }
        row(
                title,
                fixed(full.getAverage()),
                fixed(supported.getAverage()),
                fixed(supported.getMin()),
                Phrases.percent((double) rightAmongSure.getCount() / people),
                Phrases.percent(rightAmongSure.getAverage()),
                steady);
    }

    /** Whether a person's found and true groups are each mostly the other. */
    static boolean isRight(Partition found, Partition truth, int person) {
        long both = IntStream.of(found.members(found.label(person)))
                .filter(other -> truth.label(other) == truth.label(person))
                .count();
        return 2 * both > Math.max(found.size(found.label(person)), truth.size(truth.label(person)));
    }

    static void simulated() {
        table("Simulations, twenty seeds", "Scenario", "Exact in full", "Of those, exact at the supported level");
        simulated("Conference, Social groups", Preset.GROUPS, SensorSimulation::conference, true, true);
        simulated("School, Social groups", Preset.GROUPS, SensorSimulation::school, true, true);
        simulated("Flip", Preset.PAPER, Trial::flip, true, true);
        for (double psi : new double[] {2.35, 2.55}) {
            simulated("Groups at ψ = " + psi, Preset.PAPER, seed -> Trial.contrast(50, psi, 1, seed), true, false);
        }
        for (double c : new double[] {1.15, 1.25, 1.35}) {
            simulated("Times at c = " + c, Preset.PAPER, seed -> Trial.contrast(50, 2, c, seed), false, true);
        }
    }

    private static void simulated(
            String title, Preset preset, LongFunction<Simulation> make, boolean groups, boolean times) {
        Predicate<Trial> exact = trial -> (!groups || trial.groupAri() == 1) && (!times || trial.timeAri() == 1);
        int recovered = 0;
        int kept = 0;
        for (long seed = FIRST_SEED; seed < FIRST_SEED + 20; seed++) {
            Simulation simulation = make.apply(seed);
            Dataset dataset = SimulatedTruth.dataset(simulation);
            ShownResult full = Trial.fit(
                    dataset,
                    FitSettings.defaults(dataset).with(simulation.binning()).with(preset));
            if (exact.test(new Trial(simulation, full))) {
                recovered++;
                kept += exact.test(new Trial(simulation, full.atSupported())) ? 1 : 0;
            }
        }
        row(title, recovered, kept);
    }

    void checks() {
        table("19 shuffles of the hospital", "Preset", "groupsP", "timeClustersP");
        Dataset hospital = PublicSet.HOSPITAL.read(folder);
        for (Preset preset : Preset.values()) {
            FitSettings settings = PublicSet.HOSPITAL.settings().with(preset);
            ShuffleCheck.Shuffles real = shuffles(hospital, settings);

            row(
                    preset.title(),
                    fixed(real.groups().p()),
                    fixed(real.timeClusters().p()));
        }
    }

    static ShuffleCheck.Shuffles shuffles(Dataset dataset, FitSettings settings) {
        return new ResultChecker(dataset, settings, SettingValues.DEFAULTS.with(ShuffleCheck.COPIES, 19))
                .check(Trial.fit(dataset, settings).found(), Trial.THREADS, fraction -> {}, () -> false)
                .check(ShuffleCheck.Shuffles.class)
                .orElseThrow();
    }

    private static FitSettings seeded(FitSettings settings, long seed) {
        return settings.with(settings.search().with(SearchSettings.SEED, seed));
    }

    private static String each(List<Fit> fits, ToIntFunction<Fit> count) {
        return fits.stream().map(fit -> "" + count.applyAsInt(fit)).collect(Collectors.joining(", "));
    }
}
