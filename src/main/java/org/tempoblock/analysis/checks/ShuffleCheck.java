package org.tempoblock.analysis.checks;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.CheckFinding;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.support.SupportedLevel;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.Dataset;
import org.tempoblock.settings.Setting;
import org.tempoblock.settings.SettingType;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.simulation.Shuffle;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

/** Asks whether shuffled copies of the data give as much evidence for clusters as the data does. */
public final class ShuffleCheck implements Check<Integer> {
    public static final Setting<Integer> COPIES = new Setting<>(
            "shuffles",
            "Shuffled copies",
            SettingType.whole(1, 9999),
            null,
            "Also fit so many rewired and so many shifted copies, and give p-values; 19 can reach 0.05, 99 can reach 0.01 and 999 can reach 0.001.");

    private static final int USUAL_COPIES = 19;

    /** The groups against rewired copies, and the time clusters against shifted ones. */
    public record Shuffles(EvidenceTest groups, EvidenceTest timeClusters) implements CheckFinding {
        @Override
        public SettingValues request() {
            return SettingValues.DEFAULTS.with(COPIES, groups.copies().size());
        }

        @Override
        public Map<String, Object> summary() {
            record ShufflesSummary(int copies, double groupsP, double timeClustersP) {}
            return Map.of("shuffles", new ShufflesSummary(groups.copies().size(), groups.p(), timeClusters.p()));
        }
    }

    /** The evidence for several clusters in the data and in each copy: negative infinity where a fit found only one. */
    public record EvidenceTest(double real, List<Double> copies) {
        public EvidenceTest {
            copies = List.copyOf(copies);
        }

        /** The number of copies with at least as much evidence as the data. */
        public long asStrong() {
            return copies.stream().filter(copy -> copy >= real - 1e-6).count();
        }

        public double p() {
            return (asStrong() + 1.0) / (copies.size() + 1);
        }
    }

    @Override
    public Setting<Integer> setting() {
        return COPIES;
    }

    @Override
    public Class<Shuffles> findingType() {
        return Shuffles.class;
    }

    @Override
    public @Nullable Integer usualRequest(Dataset dataset, FitSettings asked) {
        return dataset.log().hasGatherings() ? null : USUAL_COPIES;
    }

    @Override
    public int plan(Dataset dataset, FitSettings asked, Integer copies) {
        Shuffle.checkSuits(dataset);
        return 2 * copies + 1;
    }

    @Override
    public Shuffles make(Refitter refitter, Fit main, Integer copies) {
        Counts counts = Counts.of(refitter.dataset, refitter.asked.binning());
        // The copies are made of what the selection left, which they must not be put through a second time.
        Dataset dataset = refitter.dataset.withLog(counts.log());
        TimeAxis axis = counts.axis();
        // A copy may begin later or end earlier than the data, and must still have the same intervals.
        Binning grid = counts.binning().forCopies(axis);
        Stays stays = Stays.of(counts, refitter.asked.stays(), refitter.stop);
        StaySource rule = refitter.staysAsPicked(stays);
        FitSettings underRule = refitter.asked.with(grid).with(rule);
        SupportedLevel real = refitter.weigh(Counts.of(dataset, grid), underRule);
        long[] seeds = RandomSource.XO_RO_SHI_RO_128_PP
                .create(refitter.asked.search().seed())
                .longs(2L * copies)
                .toArray();
        // Rewired and shifted copies take turns. A shifted copy has lost the stays.
        List<Double> evidence = refitter.sideBySide(
                seeds.length,
                (own, copy) -> copy % 2 == 0
                        ? own.weigh(
                                        Counts.of(
                                                Shuffle.rewiredWithin(
                                                        stays, dataset, counts, seeds[copy], own::checkStop),
                                                grid),
                                        underRule)
                                .groupEvidence()
                        : own.weigh(
                                        Counts.of(
                                                Shuffle.SHIFTED.copy(dataset, axis, seeds[copy], own::checkStop), grid),
                                        underRule.with(StaySource.ALWAYS))
                                .timeEvidence());
        return new Shuffles(
                new EvidenceTest(real.groupEvidence(), everyOther(evidence, 0)),
                new EvidenceTest(real.timeEvidence(), everyOther(evidence, 1)));
    }

    private static List<Double> everyOther(List<Double> values, int first) {
        return IntStream.range(0, values.size() / 2)
                .mapToObj(pair -> values.get(2 * pair + first))
                .toList();
    }
}
