package org.tempoblock.analysis.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempoblock.analysis.Detail;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Preset;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counting;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.model.Activity;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Partition;
import org.tempoblock.model.PartitionAgreement;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;
import org.tempoblock.simulation.KnownTruth;
import org.tempoblock.simulation.SensorSimulation;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.simulation.SimulatedTruth;

/** What holds in data whose right answer is known. */
class SupportedLevelTest {
    private static final Dataset CONFERENCE = SimulatedTruth.dataset(SensorSimulation.conference(7));

    private static ShownResult fit(Dataset dataset, Preset preset, UnaryOperator<SettingValues> change) {
        FitSettings settings = FitSettings.of(
                change.apply(FitSettings.defaults(dataset).with(preset).values()));
        return Studies.fit(dataset, settings, 2);
    }

    private static ShownResult fit(Dataset dataset, Preset preset) {
        return fit(dataset, preset, values -> values);
    }

    private static Dataset shuffled(Shuffle shuffle, Dataset dataset) {
        return shuffle.copy(dataset, TimeAxis.of(dataset.log(), dataset.clock(), Binning.suiting(dataset)), 11);
    }

    @ParameterizedTest
    @CsvSource({"PAPER,false", "PAPER,true", "GROUPS,false", "GROUPS,true"})
    void plantedClustersHoldAndThoseOfShuffledCopiesDoNot(Preset preset, boolean directed) {
        UnaryOperator<SettingValues> direction = values -> values.with(Binning.DIRECTED, directed);
        SupportedLevel real = fit(CONFERENCE, preset, direction).found().supported();
        assertThat(real.groups()).isGreaterThanOrEqualTo(5);
        assertThat(real.timeClusters()).isGreaterThanOrEqualTo(6);
        assertThat(fit(shuffled(Shuffle.REWIRED, CONFERENCE), preset, direction)
                        .found()
                        .supported()
                        .groups())
                .isOne();
        assertThat(fit(shuffled(Shuffle.SHIFTED, CONFERENCE), preset, direction)
                        .found()
                        .supported()
                        .timeClusters())
                .isOne();
    }

    @Test
    void longSpellsAndHeavyWeightsAreNoEvidence() {
        Random random = new Random(5);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int row = 0; row < 300; row++) {
            int one = random.nextInt(50);
            double start = random.nextInt(100_000);
            log.add(
                    "" + one,
                    "" + (one + 1 + random.nextInt(49)) % 50,
                    start,
                    Math.min(100_000, start + 1 + random.nextInt(6000)),
                    1 + random.nextInt(30));
        }
        Fit fit = fit(
                        Dataset.of("Spells", log.build(), Clock.elapsedSeconds()),
                        Preset.PAPER,
                        values -> values.with(Binning.DELTA, 2500.0))
                .found();
        assertThat(fit.full().groups()).isGreaterThan(5);
        assertThat(Detail.supported(fit)).isEqualTo(new Detail(1, 1, true));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void householdsAreKeptWhole(int size) {
        ShownResult result =
                fit(KnownTruth.households(12, size, 21), Preset.GROUPS).atSupported();
        assertThat(PartitionAgreement.ari(result.groups(), KnownTruth.groups(result.counts(), 12)))
                .isEqualTo(1);
        assertThat(result.icl())
                .isEqualTo(Icl.of(result.clusters().model(), result.clusters().labelling()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aGatheringIsOneEventAndNotAllItsPairs(int groups) {
        ShownResult result =
                fit(KnownTruth.gatherings(200, 12, groups, 21), Preset.GROUPS).atSupported();
        assertThat(result.found().full().timeClusters()).isGreaterThan(1);
        assertThat(result.timeClusters().clusters()).isOne();
        assertThat(PartitionAgreement.ari(result.groups(), KnownTruth.groups(result.counts(), groups)))
                .isEqualTo(1);
    }

    @Test
    void veryUnequalTiesHideNoPhase() {
        // A dozen people, whose ties differ a thousandfold in strength, all meet half as often at night.
        Random random = new Random(9);
        ContactLog.Builder log = new ContactLog.Builder();
        for (int pair = 0; pair < 12 * 12; pair++) {
            for (int left = pair / 12 < pair % 12 ? (int) Math.pow(1000, random.nextDouble()) : 0; left > 0; left--) {
                int half = 2 * random.nextInt(5) + (random.nextInt(3) == 0 ? 0 : 1);
                log.add("" + pair / 12, "" + pair % 12, half * 43_200 + 1 + random.nextInt(43_200));
            }
        }
        Dataset dataset = Dataset.of("Troop", log.build(), Clock.elapsedSeconds());
        Partition halves = Partition.of(0, 1, 0, 1, 0, 1, 0, 1, 0, 1);
        Binning binning = new Binning(43_200, null, null, TimeStamping.END, false, Counting.RECORDS);
        assertThat(Studies.of(dataset, binning, Activity.NONE, Partition.single(12), halves)
                        .atSupported()
                        .timeClusters())
                .isEqualTo(halves);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void faintGroupsAreFoundFromAFitThatMissedThem(int seed) {
        Dataset dataset = KnownTruth.ties(CONFERENCE, 7, seed);
        Counts counts = Counts.of(dataset, Binning.suiting(dataset).withCounting(Counting.PRESENCE));
        Random random = new Random(seed);
        Partition arbitrary = Partition.of(random.ints(counts.people(), 0, 5).toArray());
        ShownResult result =
                Studies.of(dataset, counts.binning(), Activity.NONE, arbitrary, Partition.single(counts.intervals()));
        assertThat(PartitionAgreement.ari(result.atSupported().groups(), KnownTruth.groups(counts, 4)))
                .isGreaterThan(0.8);
    }

    @Test
    void somebodyBetweenTwoGroupsIsUnsure() {
        Random random = new Random(3);
        ContactLog.Builder log = new ContactLog.Builder().add("40", "0", 5).add("40", "1", 5);
        for (int pair = 0; pair < 40 * 40; pair++) {
            if (pair / 40 < pair % 40 && random.nextDouble() < ((pair / 40 + pair) % 2 == 0 ? 0.7 : 0.05)) {
                log.add("" + pair / 40, "" + pair % 40, random.nextInt(1000));
            }
        }
        ShownResult result = fit(Dataset.of("Bridge", log.build(), Clock.elapsedSeconds()), Preset.GROUPS)
                .atSupported();
        assertThat(result.groups().clusters()).isEqualTo(2);
        assertThat(IntStream.range(0, 41).filter(result::isUnsure)).containsExactly(40);
        assertThat(result.confidence(40)).isBetween(0.5, 0.7);
    }

    @ParameterizedTest
    @CsvSource({"7,0", "7,2", "7,5", "5,0", "5,3", "14,1", "3,1"})
    void anIntervalThatTheDataCoversInPartIsNoQuietPhase(int days, int firstDay) {
        Random random = new Random(days + firstDay);
        double start = (double) Instant.parse("2024-03-04T00:00:00Z").getEpochSecond() + 86_400 * firstDay;
        ContactLog.Builder log = new ContactLog.Builder();
        for (int row = 0; row < 6000; row++) {
            int one = random.nextInt(40);
            log.add("" + one, "" + (one + 1 + random.nextInt(39)) % 40, start + random.nextInt(30 * 86_400));
        }
        ShownResult result = fit(
                Dataset.of("Even", log.build(), Clock.unix(1, ZoneOffset.UTC)),
                Preset.PAPER,
                values -> values.with(Binning.DELTA, 86_400.0 * days));
        TimeAxis axis = result.counts().axis();
        assertThat(result.timeClusters().clusters()).isGreaterThan(1);
        assertThat(result.found().supported().timeClusters()).isOne();
        assertThat(axis.isPartlyCovered(0) || axis.isPartlyCovered(axis.size() - 1))
                .isTrue();
        assertThat(axis.isPartlyCovered(1)).isFalse();
        // The 6,000 contacts took thirty days, however much more the intervals span.
        ShownResult supported = result.atSupported();
        assertThat(supported.blocks().timeClusterLengths()[0] * days).isCloseTo(30, within(0.1 * days));
        assertThat(supported.blocks().exposure(0, 0, 0) / (40 * 39 / 2) * days).isCloseTo(30, within(0.1 * days));
        assertThat(Arrays.stream(result.blocks().timeClusterLengths()).sum()).isEqualTo(axis.size());
        if (days % 7 == 0) {
            assertThat(axis.clock().dateTime(axis.start(0)).getDayOfWeek()).isEqualTo(DayOfWeek.MONDAY);
        }
    }
}
