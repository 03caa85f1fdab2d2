package org.tempoblock.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tempoblock.data.Counts;
import org.tempoblock.data.InputException;
import org.tempoblock.model.Axis;
import org.tempoblock.model.Examples;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Model;
import org.tempoblock.model.Partition;
import org.tempoblock.search.Monitor;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.search.Strategy;

class AnalysisTest {
    private static final double SLACK = 1e-3;

    @Property(tries = 40, seed = "1")
    void eachCoarserLevelIsTheBestMergeOfTheOneBefore(@ForAll long seed, @ForAll Axis axis) {
        Result full = fit(Examples.random(new Random(seed)), Strategy.THOROUGH);
        for (int clusters = full.labelling().on(axis).clusters(); clusters > 1; clusters--) {
            Result finer = at(full, axis, clusters);
            double best = Double.NEGATIVE_INFINITY;
            for (int from = 0; from < clusters; from++) {
                for (int into = 0; into < from; into++) {
                    int[] pair = {from, into};
                    Partition merged = finer.labelling().on(axis).relabel(old -> old == pair[0] ? pair[1] : old);
                    best = Math.max(best, Icl.of(full.model(), finer.labelling().with(axis, merged)));
                }
            }
            assertThat(at(full, axis, clusters - 1).icl()).isCloseTo(best, within(SLACK));
        }
    }

    @Property(tries = 40, seed = "2")
    void numberingIsStableAtEveryLevel(@ForAll long seed, @ForAll Axis axis) {
        Result full = fit(Examples.random(new Random(seed)), Strategy.THOROUGH);
        for (int clusters = full.labelling().on(axis).clusters(); clusters > 0; clusters--) {
            Result result = at(full, axis, clusters);
            assertThat(result.nodeOrder()).isEqualTo(full.nodeOrder());
            assertThat(Arrays.stream(result.nodeOrder())
                            .map(result.groups()::label)
                            .toArray())
                    .isSorted();
            assertThat(IntStream.range(0, result.timeClusters().clusters())
                            .mapToDouble(cluster -> Arrays.stream(
                                            result.timeClusters().members(cluster))
                                    .mapToLong(result.counts()::volume)
                                    .average()
                                    .orElseThrow())
                            .toArray())
                    .isSorted();
        }
    }

    @Property(tries = 40, seed = "3")
    void aMarginIsTheLeastThatAMoveLoses(@ForAll long seed, @ForAll Axis axis) {
        Result result = fit(Examples.random(new Random(seed)), Strategy.C);
        Firmness firmness = Firmness.of(result);
        Partition own = result.labelling().on(axis);
        for (int item = 0; item < own.items(); item++) {
            double[] losses = new double[own.clusters()];
            for (int to = 0; to < losses.length; to++) {
                int[] labels = own.labels();
                labels[item] = to;
                losses[to] = to == own.label(item)
                        ? Double.POSITIVE_INFINITY
                        : result.icl()
                                - Icl.of(result.model(), result.labelling().with(axis, Partition.of(labels)));
            }
            if (own.clusters() == 1) {
                assertThat(firmness.runnerUp(axis, item)).isEqualTo(-1);
            } else {
                assertThat(firmness.margin(axis, item))
                        .isCloseTo(Arrays.stream(losses).min().orElseThrow(), within(SLACK))
                        .isCloseTo(losses[firmness.runnerUp(axis, item)], within(SLACK));
            }
        }
    }

    @Property(tries = 30, seed = "4")
    void searchingLongerNeverLosesAndItsSettingsRepeatIt(@ForAll long seed, @ForAll Strategy strategy) {
        Result first = fit(Examples.random(new Random(seed)), strategy);
        Result longer = Analysis.searchLonger(first, 2, Monitor.NONE);
        assertThat(longer.icl()).isGreaterThan(first.icl() - SLACK);
        assertThat(Analysis.run(first.counts(), longer.fit().settings(), 1, Monitor.NONE)
                        .labelling())
                .isEqualTo(longer.labelling());
    }

    @Property(tries = 20, seed = "5")
    void autoKeepsTheBetterCorrection(@ForAll long seed) {
        Model model = Examples.random(new Random(seed));
        double overall =
                fit(model, Correction.OVERALL, Strategy.THOROUGH, Monitor.NONE).icl();
        double perInterval = fit(model, Correction.PER_INTERVAL, Strategy.THOROUGH, Monitor.NONE)
                .icl();
        assertThat(fit(model, Correction.AUTO, Strategy.THOROUGH, Monitor.NONE).icl())
                .isCloseTo(Math.max(overall, perInterval), within(SLACK));
    }

    @Test
    void aStoppedFitIsMarkedAndStaysUnrepeatableWhenContinued() {
        Monitor stop = new Monitor() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };
        Result stopped = fit(Examples.random(new Random(1)), Correction.AUTO, Strategy.THOROUGH, stop);
        assertThat(stopped.fit().stoppedEarly()).isTrue();
        Fit continued = Analysis.searchLonger(stopped, 1, Monitor.NONE).fit();
        assertThat(continued.stoppedEarly()).isFalse();
        assertThat(continued.repeatable()).isFalse();
    }

    @Test
    void moreDetailThanWasFittedIsRefusedWithTheRange() {
        Result result = fit(Examples.random(new Random(1)), Strategy.C);
        assertThatThrownBy(() -> result.atDetail(99, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1 to " + result.groups().clusters());
    }

    private static Result at(Result full, Axis axis, int clusters) {
        return axis == Axis.NODES
                ? full.atDetail(clusters, full.timeClusters().clusters())
                : full.atDetail(full.groups().clusters(), clusters);
    }

    private static Result fit(Model model, Strategy strategy) {
        return fit(model, Correction.valueOf(model.activity().name()), strategy, Monitor.NONE);
    }

    private static Result fit(Model model, Correction correction, Strategy strategy, Monitor monitor) {
        Counts counts = model.counts();
        Settings settings = new Settings(
                counts.binning(), model.priors(), correction, SearchSettings.DEFAULT.withStrategy(strategy));
        return Analysis.run(counts, settings, 2, monitor);
    }
}
