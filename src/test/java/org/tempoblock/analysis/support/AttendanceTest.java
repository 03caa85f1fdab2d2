package org.tempoblock.analysis.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempoblock.analysis.Detail;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.analysis.checks.ResultChecker;
import org.tempoblock.analysis.checks.ShuffleCheck;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counting;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;
import org.tempoblock.simulation.KnownTruth;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.simulation.SimulatedTruth;
import org.tempoblock.simulation.World;
import org.tempoblock.simulation.WorldSimulation;
import org.tempoblock.stays.StayRule;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;
import org.tempoblock.wording.ResultInWords;

/** Groups among people who come and go. */
class AttendanceTest {
    private static Dataset world(World world, double ratio) {
        return SimulatedTruth.dataset(new WorldSimulation(world, ratio, 3));
    }

    private static ShownResult fit(Dataset dataset, Preset preset) {
        return Studies.fit(dataset, FitSettings.defaults(dataset).with(preset), 2)
                .atSupported();
    }

    private static SupportedLevel judged(ShownResult result, FitSettings asked, BooleanSupplier stop) {
        return SupportedLevel.of(result.counts(), asked.question(result.found().full()), stop);
    }

    private static double ari(ShownResult result, int groups) {
        return PartitionAgreement.ari(result.groups(), KnownTruth.groups(result.counts(), groups));
    }

    @ParameterizedTest
    @EnumSource(names = {"COME_AND_GO", "DAY_TICKETS", "DEAD_BADGES", "SHIFTS"})
    void attendanceIsNoGroupAndHidesNone(World world) {
        ShownResult none = fit(world(world, 1), Preset.GROUPS);
        assertThat(none.found().supported().finding().standing()).isEqualTo(GroupFinding.Standing.NO_EVIDENCE);
        assertThat(none.stays().absences().clearlyAbsent()).isGreaterThan(30);
        SupportedLevel ignoring = judged(none, none.asked().with(StaySource.ALWAYS), () -> false);
        assertThat(ignoring.finding().standing()).isEqualTo(GroupFinding.Standing.STAYS_IGNORED);
        SupportedLevel byVolume = judged(none, none.asked().with(Preset.PAPER), () -> false);
        assertThat(byVolume.labelling()).isEqualTo(ignoring.labelling());
        assertThat(byVolume.finding().standing()).isEqualTo(GroupFinding.Standing.ATTENDANCE);

        ShownResult four = fit(world(world, 8), Preset.GROUPS);
        assertThat(ari(four, 4)).isGreaterThan(0.75);
        assertThat(four.found().supported().finding().standing()).isEqualTo(GroupFinding.Standing.BEYOND_ATTENDANCE);
        assertThat(four.withPeriods(86_400.0).memberships().orElseThrow().moves())
                .isEmpty();
    }

    /** A copy that held groups would hide the data's own. */
    @ParameterizedTest
    @EnumSource(names = {"COME_AND_GO", "DAY_TICKETS", "DEAD_BADGES", "SHIFTS"})
    void rewiringWithinStaysMakesNoGroups(World world) {
        Dataset dataset = world(world, 8);
        Counts counts = Counts.of(dataset, Binning.suiting(dataset));
        Dataset copy = Shuffle.rewiredWithin(Stays.of(counts, StaySource.AUTO), dataset, counts, 1, () -> {});

        assertThat(fit(copy, Preset.GROUPS).found().supported().groupEvidence()).isLessThan(0);
    }

    @ParameterizedTest
    @CsvSource({"SHIFTS,2", "DEAD_BADGES,4", "SHIFTS,4"})
    void groupsThatAFitJoinedArePartedUpToTheCap(World world, int expected) {
        Dataset dataset = world(world, 8);
        Counts counts = Counts.of(dataset, Binning.suiting(dataset).withCounting(Counting.PRESENCE));
        Ties ties = new Ties(counts, Stays.of(counts, StaySource.of(StayRule.DAILY)));
        Partition truth = KnownTruth.groups(counts, 4);
        double dispersion = TieDispersion.ofGroups(ties, truth, Partition.single(ties.intervals));

        Partition parted = JoinedGroups.part(ties, truth.relabel(group -> group / 2), expected, dispersion);

        assertThat(parted.clusters()).isEqualTo(expected);
        assertThat(PartitionAgreement.ari(parted, truth)).isGreaterThan(expected == 4 ? 0.9 : 0.4);
        assertThat(JoinedGroups.part(ties, truth, 8, dispersion)).isEqualTo(truth);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 18, 32, 38})
    void faintGroupsAreNeitherJoinedNorCutUp(int seed) {
        ShownResult result =
                fit(SimulatedTruth.dataset(new WorldSimulation(World.DAY_TICKETS, 8, seed)), Preset.GROUPS);

        assertThat(result.groups().clusters()).isEqualTo(4);
        assertThat(ari(result, 4)).isGreaterThan(0.75);
    }

    @Test
    void randomMixingAmongThosePresentExplainsGroupsThatAreAttendance() {
        ShownResult result = fit(world(World.DAY_TICKETS, 1), Preset.GROUPS);
        ShownResult full = result.at(Detail.full(result.found()));
        double inside =
                full.clusters().shareInside(BlockTable.ALL_TIMES, full.counts().total());
        assertThat(RandomMixing.shareInside(full.counts(), full.stays(), full.groups()))
                .isCloseTo(inside, within(0.05));
        assertThat(RandomMixing.shareInside(full.counts(), Stays.of(full.counts(), StaySource.ALWAYS), full.groups()))
                .isLessThan(inside - 0.15);
    }

    @Test
    void groupsMayOutnumberThoseOfTheFitButNotTheUsersCap() {
        ShownResult result = fit(world(World.COME_AND_GO, 8), Preset.GROUPS);
        assertThat(result.groups().clusters())
                .isGreaterThan(result.found().full().groups());
        FitSettings capped = result.asked().with(result.asked().search().with(SearchSettings.KMAX, 3));
        assertThat(judged(result, capped, () -> false).groups()).isEqualTo(3);
        assertThat(ari(result, 4)).isGreaterThan(0.75);
        assertThat(IntStream.range(0, result.groups().clusters())
                        .mapToObj(group -> result.clusters().id(ClusterAxis.PEOPLE, group)))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({"1,BEYOND_ATTENDANCE,0.7", "2,NEVER_TOGETHER,1"})
    void householdsThatWereNeverThereTogetherStayApart(int daysApart, GroupFinding.Standing standing, double leastAri) {
        ShownResult result = fit(KnownTruth.householdsInTurn(daysApart, 1), Preset.GROUPS);
        assertThat(ari(result, 12)).isGreaterThanOrEqualTo(leastAri);
        assertThat(result.found().supported().finding().standing()).isEqualTo(standing);
        assertThat(result.found().supported().finding().pairsNeverTogether()).isGreaterThan(30);
        assertThat(IntStream.range(0, 48).filter(result::isUnsure)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DAILY"})
    void havingMetNearlyEverybodyMakesNoGroup(StayRule rule) {
        Dataset dataset = KnownTruth.dense(1);
        SupportedLevel level = Studies.fit(
                        dataset,
                        FitSettings.defaults(dataset).with(Preset.GROUPS).with(StaySource.of(rule)),
                        2)
                .found()
                .supported();
        assertThat(level.groupEvidence()).isGreaterThan(Thresholds.forGroups(100));
        assertThat(level.groups()).isOne();
    }

    @Test
    void partiesThatPassThroughAreKeptWholeAndApartFromOtherDays() {
        ShownResult result = fit(KnownTruth.visitors(12, 1), Preset.GROUPS);
        Partition parties = Partition.of(result.counts().ids().stream()
                .mapToInt(id -> Integer.parseInt(id) / 4)
                .toArray());

        assertThat(IntStream.range(0, parties.clusters()))
                .allMatch(party -> IntStream.of(parties.members(party))
                                .map(result.groups()::label)
                                .distinct()
                                .count()
                        == 1);
        assertThat(result.groups().clusters()).isGreaterThanOrEqualTo(12);
    }

    @Test
    void aFewContactsAreTooLittleToTell() {
        Dataset dataset = world(World.STEADY, 8);
        assertThat(fit(dataset.withLog(dataset.log().keep(row -> row % 150 == 0)), Preset.GROUPS)
                        .found()
                        .supported()
                        .finding()
                        .standing())
                .isEqualTo(GroupFinding.Standing.TOO_LITTLE_DATA);
    }

    @ParameterizedTest
    @CsvSource({"RING,1,true,false", "TREND,8,false,true", "SHIFTS,8,false,false"})
    void slicesOfSomethingSmoothAreToldFromClusters(World world, double ratio, boolean ofGroups, boolean ofTimes) {
        ShownResult result = fit(world(world, ratio), Preset.GROUPS);
        assertThat(Slices.areGroups(result.counts(), result.stays(), result.groups()))
                .isEqualTo(ofGroups);
        assertThat(Slices.areTimeClusters(result.counts(), result.timeClusters()))
                .isEqualTo(ofTimes);
    }

    /** Wherever the stop comes, no further step is begun, and so the signal is not read again. */
    @Test
    void aStopAtAnyPointEndsTheWorkWithNothingJudged() {
        ShownResult result = fit(world(World.DAY_TICKETS, 8), Preset.GROUPS);
        AtomicInteger all = new AtomicInteger();
        judged(result, result.asked(), () -> all.incrementAndGet() < 0);
        for (int at = all.get(); at > 0; at /= 4) {
            AtomicInteger left = new AtomicInteger(at);
            assertThat(judged(result, result.asked(), () -> left.decrementAndGet() <= 0)
                            .finding()
                            .standing())
                    .isEqualTo(GroupFinding.Standing.NOT_JUDGED);
            assertThat(left).hasValue(0);
        }
    }

    @ParameterizedTest
    @CsvSource({"-14400,86400,3600", "0,40000,1000", "-90000,28800,7200"})
    void timeThatWasNeverObservedIsNoTimeCluster(double from, double to, double delta) {
        Random random = new Random(1);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int row = 0; row < 2000; row++) {
            int one = random.nextInt(20);
            log.add("" + one, "" + (one + 1 + random.nextInt(19)) % 20, 1 + random.nextInt(28_800));
        }
        Dataset dataset = Dataset.of("Even", log.build(), Clock.elapsedSeconds());
        FitSettings settings = FitSettings.of(FitSettings.defaults(dataset)
                .values()
                .with(Binning.FROM, from)
                .with(Binning.TO, to)
                .with(Binning.DELTA, delta));
        ShownResult result = Studies.fit(dataset, settings, 1).atSupported();
        assertThat(result.found().supported().timeClusters()).isOne();
        assertThat(result.name(ClusterAxis.INTERVALS, 0)).isEqualTo("Not observed");
        assertThat(IntStream.range(0, result.counts().intervals()))
                .allMatch(interval -> result.timeClusters().label(interval)
                        == Long.signum(result.counts().volume(interval)));
        assertThat(ResultInWords.of(result)).contains("The observed time is shown as one time cluster");
        Fit checked = new ResultChecker(dataset, settings, SettingValues.DEFAULTS.with(ShuffleCheck.COPIES, 4))
                .check(result.found(), 1, share -> {}, () -> false);
        assertThat(checked.check(ShuffleCheck.Shuffles.class)
                        .orElseThrow()
                        .timeClusters()
                        .asStrong())
                .isPositive();
    }
}
