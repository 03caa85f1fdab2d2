package org.tempoblock.evidence;

import static org.tempoblock.evidence.Markdown.fixed;
import static org.tempoblock.evidence.Markdown.row;
import static org.tempoblock.evidence.Markdown.table;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.analysis.checks.HalvesCheck;
import org.tempoblock.analysis.checks.ResultChecker;
import org.tempoblock.analysis.support.Slices;
import org.tempoblock.analysis.support.SupportedLevel;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.Attributes;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.settings.SettingType;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.simulation.KnownTruth;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.simulation.SimulatedTruth;
import org.tempoblock.simulation.World;
import org.tempoblock.simulation.WorldSimulation;
import org.tempoblock.stays.StayRule;
import org.tempoblock.stays.StaySource;
import org.tempoblock.text.Phrases;

/** Prints the tables of docs/validation.md on stays and on lasting groups. All fits are under Social groups, with no other option. */
final class StayExperiments {
    /** The method was tuned on other generators and lower seeds. */
    private static final long FIRST_SEED = 701;

    private static final List<World> WORLDS =
            List.of(World.STEADY, World.COME_AND_GO, World.DAY_TICKETS, World.DEAD_BADGES, World.SHIFTS);
    private static final List<PublicSet> WITH_GROUPS =
            List.of(PublicSet.PRIMARY_SCHOOL, PublicSet.HIGH_SCHOOL, PublicSet.WORKPLACE);

    private final Path folder;

    StayExperiments(Path folder) {
        this.folder = folder;
    }

    static void worlds() {
        table(
                "Worlds, twenty seeds",
                "World",
                "Ratio 1: one group",
                "Ratio 8: mean ARI",
                "Least",
                "With stays ignored",
                "Sure",
                "Right among the sure",
                "Time added");
        for (World world : WORLDS) {
            List<ShownResult> none =
                    seeds(20).map(seed -> fit(simulated(world, 1, seed))).toList();
            List<ShownResult> four =
                    seeds(20).map(seed -> fit(simulated(world, 8, seed))).toList();
            DoubleSummaryStatistics ari = four.stream()
                    .mapToDouble(result -> plantedAri(result, result.groups()))
                    .summaryStatistics();
            DoubleSummaryStatistics right = four.stream()
                    .flatMapToDouble(result -> IntStream.range(
                                    0, result.counts().people())
                            .filter(person -> result.groups().clusters() > 1 && !result.isUnsure(person))
                            .mapToDouble(person -> SupportExperiments.isRight(
                                            result.groups(), KnownTruth.groups(result.counts(), 4), person)
                                    ? 1
                                    : 0))
                    .summaryStatistics();
            row(
                    SettingType.word(world),
                    none.stream()
                            .filter(result -> result.groups().clusters() == 1)
                            .count(),
                    fixed(ari.getAverage()),
                    fixed(ari.getMin()),
                    fixed(four.stream()
                            .mapToDouble(result -> plantedAri(result, ignoringStays(result)))
                            .average()
                            .orElseThrow()),
                    Phrases.percent((double) right.getCount()
                            / four.stream()
                                    .mapToInt(result -> result.counts().people())
                                    .sum()),
                    Phrases.percent(right.getAverage()),
                    timeAdded(Stream.concat(none.stream(), four.stream()).toList()));
        }
    }

    static void calibration() {
        table("p from 19 copies at ratio 1, eight seeds", "World", "groupsP");
        for (World world : WORLDS) {
            row(
                    SettingType.word(world),
                    seeds(8).map(seed -> simulated(world, 1, seed))
                            .map(data -> fixed(SupportExperiments.shuffles(
                                            data, FitSettings.defaults(data).with(Preset.GROUPS))
                                    .groups()
                                    .p()))
                            .sorted()
                            .collect(Collectors.joining(" ")));
        }
    }

    static void slices() {
        table("Slices, ten seeds", "World", "Groups called slices", "Time clusters called slices");
        for (World world : World.values()) {
            List<ShownResult> results = seeds(10)
                    .map(seed -> fit(simulated(world, world == World.RING ? 1 : 8, seed)))
                    .toList();
            row(
                    SettingType.word(world),
                    results.stream()
                            .filter(result -> Slices.areGroups(result.counts(), result.stays(), result.groups()))
                            .count(),
                    results.stream()
                            .filter(result -> Slices.areTimeClusters(result.counts(), result.timeClusters()))
                            .count());
        }
    }

    void worn() {
        table("Worn copies, five seeds", "Data", "Mean ARI", "Least", "With stays ignored", "Time added");
        for (PublicSet set : WITH_GROUPS) {
            Dataset real = set.read(folder);
            List<ShownResult> results =
                    seeds(5).map(seed -> fit(KnownTruth.worn(real, seed))).toList();
            DoubleSummaryStatistics ari = results.stream()
                    .mapToDouble(result -> recordedAri(result, result.groups()))
                    .summaryStatistics();
            row(
                    set.title,
                    fixed(ari.getAverage()),
                    fixed(ari.getMin()),
                    fixed(results.stream()
                            .mapToDouble(result -> recordedAri(result, ignoringStays(result)))
                            .average()
                            .orElseThrow()),
                    timeAdded(results));
        }
    }

    void dense() {
        table("Rewired dense data, ten seeds", "Data", "One group", "With daily stays");
        Dataset hypertext = KnownTruth.mostActive(PublicSet.HYPERTEXT.read(folder), 50);
        Dataset conference = KnownTruth.mostActive(PublicSet.SFHH.read(folder), 80);
        dense("Hypertext, 50 most active", seed -> hypertext);
        dense("SFHH, 80 most active", seed -> conference);
        dense("Simulated, four pairs in five met", KnownTruth::dense);
    }

    private static void dense(String title, LongFunction<Dataset> make) {
        List<ShownResult> results = seeds(10)
                .map(seed -> {
                    Dataset data = make.apply(seed);
                    return fit(Shuffle.REWIRED.copy(
                            data, TimeAxis.of(data.log(), data.clock(), Binning.suiting(data)), seed));
                })
                .toList();
        row(
                title,
                results.stream()
                        .filter(result -> result.groups().clusters() == 1)
                        .count(),
                results.stream()
                        .filter(result ->
                                judged(result, StaySource.of(StayRule.DAILY)).clusters() == 1)
                        .count());
    }

    void halves() {
        table("Halves", "Data", "Holds", "ARI", "Lift", "Share kept");
        for (PublicSet set : List.of(
                PublicSet.PRIMARY_SCHOOL,
                PublicSet.HIGH_SCHOOL,
                PublicSet.WORKPLACE,
                PublicSet.HOSPITAL,
                PublicSet.VILLAGE,
                PublicSet.HYPERTEXT,
                PublicSet.SFHH)) {
            halves(set.title, set.read(folder));
        }
        for (PublicSet set : List.of(PublicSet.PRIMARY_SCHOOL, PublicSet.HIGH_SCHOOL)) {
            halves(set.title + ", ids dealt daily", KnownTruth.dealtDaily(set.read(folder), FIRST_SEED));
        }
        for (World world : List.of(World.SHIFTS, World.DAY_TICKETS)) {
            for (int ratio : new int[] {1, 8}) {
                halves(SettingType.word(world) + ", ratio " + ratio, simulated(world, ratio, FIRST_SEED));
            }
        }
        halves("Households", KnownTruth.households(12, 4, FIRST_SEED));
        halves("Households in turn", KnownTruth.householdsInTurn(2, FIRST_SEED));
    }

    static HalvesCheck.Lasting lasting(ShownResult result) {
        return new ResultChecker(
                        result.dataset(), result.asked(), SettingValues.DEFAULTS.with(HalvesCheck.HALVES, true))
                .check(result.found(), Trial.THREADS, fraction -> {}, () -> false)
                .check(HalvesCheck.Lasting.class)
                .orElseThrow();
    }

    private static void halves(String title, Dataset dataset) {
        HalvesCheck.Lasting lasting = lasting(fit(dataset));
        Function<Double, String> figure = value -> value == null ? "" : fixed(value);
        row(
                title,
                lasting.holds(),
                figure.apply(lasting.ari()),
                figure.apply(lasting.lift()),
                figure.apply(lasting.shareKept()));
    }

    private static Stream<Long> seeds(int count) {
        return LongStream.range(FIRST_SEED, FIRST_SEED + count).boxed();
    }

    private static Dataset simulated(World world, double ratio, long seed) {
        return SimulatedTruth.dataset(new WorldSimulation(world, ratio, seed));
    }

    static ShownResult fit(Dataset dataset) {
        return Trial.fit(dataset, FitSettings.defaults(dataset).with(Preset.GROUPS))
                .atSupported();
    }

    private static Partition judged(ShownResult result, StaySource stays) {
        return SupportedLevel.of(
                        result.counts(),
                        result.asked().with(stays).question(result.found().full()),
                        () -> false)
                .labelling()
                .groups();
    }

    private static Partition ignoringStays(ShownResult result) {
        return judged(result, StaySource.ALWAYS);
    }

    /** What stays add to the time of the search and of a supported level without them. */
    private static String timeAdded(List<ShownResult> results) {
        long began = System.nanoTime();
        results.forEach(StayExperiments::ignoringStays);
        double without = (System.nanoTime() - began) / 1e9;
        results.forEach(result -> judged(result, StaySource.AUTO));
        double added = (System.nanoTime() - began) / 1e9 - 2 * without;
        return Phrases.percent(Math.max(0, added)
                / (without
                        + results.stream()
                                .mapToDouble(result -> result.found().search().seconds())
                                .sum()));
    }

    private static double plantedAri(ShownResult result, Partition groups) {
        return PartitionAgreement.ari(groups, KnownTruth.groups(result.counts(), 4));
    }

    static double recordedAri(ShownResult result, Partition groups) {
        Attributes attributes = result.dataset().attributes();
        List<String> recorded = result.counts().ids().stream()
                .map(attributes.columns().get(attributes.firstWithKinds())::get)
                .toList();
        return PartitionAgreement.ari(
                groups,
                Partition.of(recorded.stream().mapToInt(recorded::indexOf).toArray()));
    }
}
