package org.tempoblock.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.Activity;
import org.tempoblock.model.BlockModel;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Examples;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.model.Priors;
import org.tempoblock.simulation.Flips;
import org.tempoblock.simulation.KnownTruth;
import org.tempoblock.simulation.PlantedBlockModel;
import org.tempoblock.simulation.SimulatedTruth;
import org.tempoblock.simulation.Simulation;

class SearchTest {
    @Property(tries = 150, seed = "1")
    void noPassLowersTheScoreAndTheBestStartIsKept(
            @ForAll long seed, @ForAll Strategy strategy, @ForAll Initialisation init) {
        BlockModel model = Examples.random(new Random(seed));
        SearchOutcome outcome = search(
                model,
                SearchSettings.DEFAULT
                        .with(SearchSettings.STRATEGY, strategy)
                        .with(SearchSettings.INIT, init)
                        .with(SearchSettings.RESTARTS, 3)
                        .with(SearchSettings.SEED, seed),
                2);
        double slack = slack(outcome);
        assertThat(outcome.starts()).hasSize(strategy == Strategy.ABC ? 9 : 3).allSatisfy(start -> {
            for (int pass = 1; pass < start.curve().size(); pass++) {
                assertThat(start.curve().get(pass)).isGreaterThan(start.curve().get(pass - 1) - slack);
            }
            assertThat(start.curve().get(start.curve().size() - 1)).isEqualTo(start.icl());
        });
        double best =
                outcome.starts().stream().mapToDouble(StartSummary::icl).max().orElseThrow();
        assertThat(icl(outcome)).isGreaterThan(best - slack);
        if (strategy != Strategy.THOROUGH) {
            assertThat(icl(outcome)).isCloseTo(best, within(slack));
        }
    }

    @Property(tries = 60, seed = "2")
    void theNumberOfThreadsNeverShows(@ForAll long seed, @ForAll Strategy strategy, @ForAll Initialisation init) {
        BlockModel model = Examples.random(new Random(seed));
        SearchSettings settings = SearchSettings.DEFAULT
                .with(SearchSettings.STRATEGY, strategy)
                .with(SearchSettings.INIT, init)
                .with(SearchSettings.SEED, seed);
        SearchOutcome alone = search(model, settings, 1);
        SearchOutcome together = search(model, settings, 5);
        assertThat(together.labelling()).isEqualTo(alone.labelling());
        assertThat(together.starts()).isEqualTo(alone.starts());
    }

    @Test
    void norDoesItOnALandscapeWithManyOptima() {
        BlockModel model = model(PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(90, 40, 9, 6), 6000, 1));
        SearchOutcome alone = search(model, SearchSettings.DEFAULT, 1);
        assertThat(alone.starts().stream().map(StartSummary::icl).distinct()).hasSizeGreaterThan(4);
        assertThat(search(model, SearchSettings.DEFAULT, 3).labelling()).isEqualTo(alone.labelling());
        assertThat(search(model, SearchSettings.DEFAULT.with(SearchSettings.SEED, 2L), 3)
                        .starts())
                .isNotEqualTo(alone.starts());
    }

    @Property(tries = 120, seed = "3")
    void capsHoldEvenAfterAStop(
            @ForAll long seed, @ForAll Strategy strategy, @ForAll Initialisation init, @ForAll boolean stop) {
        Random random = new Random(seed);
        BlockModel model = Examples.random(random);
        int kmax = 1 + random.nextInt(3);
        int dmax = 1 + random.nextInt(3);
        SearchMonitor monitor = stop ? stopAfter(random.nextInt(3000)) : SearchMonitor.NONE;
        Labelling found = new Search(
                        SearchSettings.DEFAULT
                                .with(SearchSettings.STRATEGY, strategy)
                                .with(SearchSettings.INIT, init)
                                .with(SearchSettings.RESTARTS, 2)
                                .with(SearchSettings.KMAX, kmax)
                                .with(SearchSettings.DMAX, dmax)
                                .with(SearchSettings.SEED, seed),
                        1,
                        monitor)
                .run(List.of(model))
                .labelling();
        assertThat(found.groups().clusters()).isBetween(1, kmax);
        assertThat(found.timeClusters().clusters()).isBetween(1, dmax);
    }

    @Property(tries = 120, seed = "5")
    void exactNumbersHoldEvenAfterAStop(
            @ForAll long seed, @ForAll Strategy strategy, @ForAll Initialisation init, @ForAll boolean stop) {
        Random random = new Random(seed);
        BlockModel model = Examples.random(random);
        int groups = 1 + random.nextInt(model.counts().people());
        int times = 1 + random.nextInt(model.counts().intervals());
        SearchSettings settings = SearchSettings.DEFAULT
                .with(SearchSettings.STRATEGY, strategy)
                .with(SearchSettings.INIT, init)
                .with(SearchSettings.RESTARTS, 8)
                .with(SearchSettings.EXACT_GROUPS, groups)
                .with(SearchSettings.EXACT_TIME_CLUSTERS, times)
                .with(SearchSettings.SEED, seed);
        Labelling found = new Search(settings, 1, stop ? stopAfter(random.nextInt(3000)) : SearchMonitor.NONE)
                .run(List.of(model))
                .labelling();
        assertThat(ClusterCounts.of(found)).isEqualTo(new ClusterCounts(groups, times));
    }

    @Test
    void anExactNumberFindsThePlantedGroupsOrUnionsOfThem() {
        Flips flips = new Flips(120, 6, 40, 1, 1, false);
        Counts counts = Counts.of(flips.dataset(1), flips.binning());
        BlockModel model = new BlockModel(counts, Priors.DEFAULT, Activity.NONE);
        Partition planted = flips.planted(counts).groups();
        for (int groups : new int[] {4, 6}) {
            Partition found = search(model, SearchSettings.DEFAULT.with(SearchSettings.EXACT_GROUPS, groups), 2)
                    .labelling()
                    .groups();
            assertThat(found.clusters()).isEqualTo(groups);
            for (int group = 0; group < planted.clusters(); group++) {
                assertThat(IntStream.of(planted.members(group))
                                .map(found::label)
                                .distinct())
                        .hasSize(1);
            }
        }
    }

    @Test
    void anExactNumberThatCannotBeMetIsRefused() {
        BlockModel model = model(PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(20, 10, 2, 2), 2000, 1));
        assertThatThrownBy(() -> search(model, SearchSettings.DEFAULT.with(SearchSettings.EXACT_TIME_CLUSTERS, 11), 1))
                .hasMessageContaining("at most 10");
        SearchSettings capped = SearchSettings.DEFAULT.with(SearchSettings.KMAX, 3);
        assertThatThrownBy(() -> search(model, capped.with(SearchSettings.EXACT_GROUPS, 4), 1))
                .hasMessageContaining("Exactly 4 clusters cannot be at most 3");
    }

    @ParameterizedTest
    @CsvSource({"10, 2, 1, false, NONE", "12, 3, 1, true, NONE", "12, 4, 3, false, OVERALL"})
    void thoroughFindsGroupsThatOnlyTimeReveals(
            int groups, int phases, double sizeRatio, boolean directed, Activity activity) {
        Flips flips = new Flips(480, groups, 96, phases, sizeRatio, directed);
        Counts counts = Counts.of(flips.dataset(1), flips.binning());
        BlockModel model = new BlockModel(counts, Priors.DEFAULT, activity);
        assertThat(icl(search(model, SearchSettings.DEFAULT, 2)))
                .isGreaterThan(1.001 * Icl.of(model, flips.planted(counts)));
    }

    @Property(tries = 40, seed = "4")
    void thoroughEndsWhereNoSingleMoveOrMergeHelps(@ForAll long seed) {
        BlockModel model = Examples.random(new Random(seed));
        SearchOutcome outcome = search(model, SearchSettings.DEFAULT, 2);
        Labelling found = outcome.labelling();
        double ceiling = icl(outcome) + slack(outcome);
        for (ClusterAxis axis : ClusterAxis.values()) {
            Partition own = found.on(axis);
            for (int item = 0; item < own.items(); item++) {
                for (int to = 0; to <= own.clusters(); to++) {
                    int[] labels = own.labels();
                    labels[item] = to;
                    int from = own.label(item);
                    int into = to;
                    assertThat(Icl.of(model, found.with(axis, Partition.of(labels))))
                            .isLessThan(ceiling);
                    assertThat(Icl.of(model, found.with(axis, own.relabel(old -> old == from ? into : old))))
                            .isLessThan(ceiling);
                }
            }
        }
    }

    @Test
    void thoroughGrowsFarPastItsFirstStart() {
        Simulation simulation =
                PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(200, 60, 20, 12), 500_000, 1);
        BlockModel model = model(simulation);
        Labelling found = search(model, SearchSettings.DEFAULT, 2).labelling();
        assertThat(PartitionAgreement.ari(found.groups(), SimulatedTruth.groups(simulation, model.counts())))
                .isEqualTo(1);
        assertThat(PartitionAgreement.ari(found.timeClusters(), SimulatedTruth.timeClusters(simulation)))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void twoPeopleInOneIntervalWork(Strategy strategy) {
        BlockModel model =
                new BlockModel(Examples.counts(true, 1, new int[] {0, 1, 1, 3}), Priors.DEFAULT, Activity.NONE);
        for (Initialisation init : Initialisation.values()) {
            SearchOutcome outcome = search(
                    model,
                    SearchSettings.DEFAULT
                            .with(SearchSettings.STRATEGY, strategy)
                            .with(SearchSettings.INIT, init),
                    2);
            assertThat(outcome.labelling().groups().items()).isEqualTo(2);
            assertThat(outcome.labelling().timeClusters().clusters()).isEqualTo(1);
            assertThat(icl(outcome)).isFinite().isNegative();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStopEndsTheWorkAndKeepsTheBestSoFar(Strategy strategy) {
        BlockModel model =
                model(PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(120, 60, 4, 3), 20_000, 1));
        Labelling plain = new Labelling(Partition.single(120), Partition.single(60));
        for (int asks : new int[] {0, 300, 3000}) {
            AtomicInteger asked = new AtomicInteger();
            List<SearchProgress> seen = new ArrayList<>();
            SearchMonitor monitor = new SearchMonitor() {
                @Override
                public void progress(SearchProgress progress) {
                    seen.add(progress);
                }

                @Override
                public boolean stopRequested() {
                    return asked.getAndIncrement() >= asks;
                }
            };
            SearchSettings settings = SearchSettings.DEFAULT
                    .with(SearchSettings.STRATEGY, strategy)
                    .with(SearchSettings.RESTARTS, 50);
            SearchOutcome outcome = new Search(settings, 1, monitor).run(List.of(model));
            assertThat(outcome.stopped()).isTrue();
            assertThat(outcome.starts()).hasSizeLessThan(20);
            assertThat(icl(outcome)).isGreaterThan(Icl.of(model, plain) - 1e-6);
            assertThat(seen.get(seen.size() - 1).icl()).isCloseTo(icl(outcome), within(1e-6));
            assertThat(seen).extracting(SearchProgress::icl).isSorted();
            assertThat(seen.get(seen.size() - 1).labels()).isEqualTo(outcome.labelling());
            assertThat(seen)
                    .allSatisfy(progress ->
                            assertThat(Icl.of(model, progress.labels())).isLessThan(progress.icl() + 1e-6));
            assertThat(seen).extracting(SearchProgress::fraction).isSorted();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"C", "THOROUGH"})
    void dataTooLargeForThePapersStartSaysSo(Strategy strategy) {
        BlockModel model =
                model(PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(3000, 400, 3, 2), 9000, 1));
        SearchSettings settings =
                SearchSettings.DEFAULT.with(SearchSettings.STRATEGY, strategy).with(SearchSettings.RESTARTS, 1);
        assertThat(new Search(settings, 2, stopAfter(2000)).run(List.of(model)).notes())
                .anyMatch(note -> note instanceof SearchNote.SmallerStart start
                        && start.wanted().timeClusters() == 200);
    }

    @Test
    void aBriefSearchMakesOneStartOfEachKindAndKeepsTheBest() {
        BlockModel model = model(PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(90, 40, 9, 6), 6000, 1));
        SearchOutcome brief = new Search(SearchSettings.DEFAULT, 2, SearchMonitor.NONE, true).run(List.of(model));

        assertThat(brief.starts()).hasSize(ThoroughStarts.StartKind.values().length + 1);
        assertThat(icl(brief))
                .isCloseTo(
                        brief.starts().stream()
                                .mapToDouble(StartSummary::icl)
                                .max()
                                .orElseThrow(),
                        within(slack(brief)));
    }

    @Test
    void onVeryLargeDataAFewStartsThatAgreeAreEnough() {
        Simulation planted = PlantedBlockModel.records(new PlantedBlockModel.PlantedSize(600, 200, 4, 3), 2_000_000, 1);
        BlockModel model = model(planted);
        SearchOutcome outcome = search(model, SearchSettings.DEFAULT, 2);

        assertThat(outcome.starts()).hasSizeLessThan(12);
        assertThat(PartitionAgreement.ari(outcome.labelling().groups(), SimulatedTruth.groups(planted, model.counts())))
                .isOne();
    }

    /** No single person or interval gains by leaving a day's cluster, so only an exchange of whole visits can end so. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void noDayWouldGainByMovingWithItsVisitorsToADayOfLikeVolume(int seed) {
        Dataset visitors = KnownTruth.visitors(30, seed);
        Counts counts = Counts.of(visitors, Binning.suiting(visitors).withDelta(86_400));
        BlockModel model = new BlockModel(counts, Priors.DEFAULT, Activity.PER_INTERVAL);
        SearchOutcome outcome = search(model, SearchSettings.DEFAULT, 2);
        int[] days = IntStream.range(0, 30)
                .boxed()
                .sorted(Comparator.comparingLong(counts::volume))
                .mapToInt(day -> day)
                .toArray();

        for (int rank = 1; rank < days.length; rank++) {
            int[] groups = outcome.labelling().groups().labels();
            int[] times = outcome.labelling().timeClusters().labels();
            times[days[rank]] = times[days[rank - 1]];
            int group = groups[counts.source(counts.firstCell(days[rank - 1]))];
            for (int cell = counts.firstCell(days[rank]); cell < counts.firstCell(days[rank] + 1); cell++) {
                groups[counts.source(cell)] = group;
                groups[counts.target(cell)] = group;
            }
            assertThat(Icl.of(model, new Labelling(Partition.of(groups), Partition.of(times))))
                    .isLessThan(0.9998 * icl(outcome));
        }
    }

    private static SearchMonitor stopAfter(int asks) {
        AtomicInteger asked = new AtomicInteger();
        return new SearchMonitor() {
            @Override
            public boolean stopRequested() {
                return asked.getAndIncrement() >= asks;
            }
        };
    }

    private static BlockModel model(Simulation simulation) {
        return new BlockModel(
                Counts.of(SimulatedTruth.dataset(simulation), simulation.binning()), Priors.DEFAULT, Activity.NONE);
    }

    private static SearchOutcome search(BlockModel model, SearchSettings settings, int threads) {
        return new Search(settings, threads, SearchMonitor.NONE).run(List.of(model));
    }

    private static double icl(SearchOutcome outcome) {
        return Icl.of(outcome.problem().model(), outcome.labelling());
    }

    private static double slack(SearchOutcome outcome) {
        return 10 * outcome.problem().tolerance();
    }
}
