package org.tempoblock.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tempoblock.search.Strategy;

/** The first graphs of the paper's simulated experiments. */
class RecoveryTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void groupsAreRecoveredAtAClearContrast(long seed) {
        Trial trial = Trial.of(Trial.contrast(50, 2.35, 1, seed), Strategy.THOROUGH);
        assertThat(trial.groupAri()).isEqualTo(1);
        assertThat(trial.result().timeClusters().clusters()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void timeClustersAreRecoveredAtAClearContrast(long seed) {
        Trial trial = Trial.of(Trial.contrast(50, 2, 1.35, seed), Strategy.THOROUGH);
        assertThat(trial.timeAri()).isEqualTo(1);
        assertThat(trial.result().groups().clusters()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void nothingIsFoundWhereNothingWasPlanted(long seed) {
        Trial trial = Trial.of(Trial.contrast(50, 2, 1, seed), Strategy.THOROUGH);
        assertThat(trial.result().groups().clusters()).isEqualTo(1);
        assertThat(trial.result().timeClusters().clusters()).isEqualTo(1);
    }

    @Test
    void atAFaintContrastTheSearchIsNeverBelowThePlantedLabels() {
        List<Trial> trials = LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> Trial.of(Trial.contrast(50, 2.15, 1, seed), Strategy.THOROUGH))
                .toList();
        assertThat(trials).allSatisfy(trial -> {
            assertThat(trial.overPlantedGroups()).isGreaterThan(-1e-6);
            assertThat(trial.result().groups().clusters()).isGreaterThan(1);
        });
    }

    @Test
    void theFlipIsRecoveredInTimeAndLostInTheSum() {
        Trial trial = Trial.of(Trial.flip(1), Strategy.THOROUGH);
        assertThat(trial.groupAri()).isEqualTo(1);
        assertThat(trial.timeAri()).isEqualTo(1);
        assertThat(Trial.summed(Trial.flip(1)).groupAri()).isLessThan(0.1);
    }
}
