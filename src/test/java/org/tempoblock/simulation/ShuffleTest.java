package org.tempoblock.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

class ShuffleTest {
    private static Dataset copy(Shuffle shuffle, ShownResult real, long seed) {
        return shuffle.copy(real.dataset(), real.counts().axis(), seed);
    }

    /** Each pair's times and weights, in order. */
    private static Map<Set<String>, List<List<Double>>> timelines(ContactLog log) {
        return IntStream.range(0, log.rows())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Set.of(log.ids().get(log.source(row)), log.ids().get(log.target(row))),
                        Collectors.mapping(
                                row -> List.of(log.time(row), (double) log.weight(row)), Collectors.toList())));
    }

    private static Map<String, Long> partners(ContactLog log) {
        return timelines(log).keySet().stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
    }

    @Property(tries = 10, seed = "1")
    void rewiringKeepsTheNumbersOfPartnersAndTheTimelines(@ForAll long seed) {
        ShownResult real = Studies.random(60, 20, 2, 2, false, seed);
        ContactLog log = real.dataset().log();
        ContactLog rewired = copy(Shuffle.REWIRED, real, seed).log();
        assertThat(partners(rewired)).isEqualTo(partners(log));
        assertThat(timelines(rewired).values())
                .containsExactlyInAnyOrderElementsOf(timelines(log).values());
        assertThat(timelines(rewired).keySet().stream()
                        .filter(timelines(log)::containsKey)
                        .count())
                .isLessThan(timelines(log).size() / 3);
        assertThat(timelines(copy(Shuffle.REWIRED, real, seed).log())).isEqualTo(timelines(rewired));
    }

    @Property(tries = 10, seed = "2")
    void shiftingRotatesEachTimelineWithinTheSpan(@ForAll long seed) {
        ShownResult real = Studies.random(30, 20, 2, 2, false, seed);
        ContactLog log = real.dataset().log();
        var shifted = timelines(copy(Shuffle.SHIFTED, real, seed).log());
        assertThat(shifted).isNotEqualTo(timelines(log)).hasSameSizeAs(timelines(log));
        double span = log.last() - log.first() + Studies.DELTA;
        timelines(log).forEach((pair, before) -> {
            List<List<Double>> after = shifted.get(pair);
            assertThat(after).allSatisfy(row -> assertThat(row.get(0)).isBetween(log.first(), log.last()));
            assertThat(IntStream.range(0, before.size())
                            .mapToDouble(
                                    at -> (after.get(at).get(0) - before.get(at).get(0) + span) % span)
                            .distinct())
                    .hasSize(1);
        });
    }

    @Property(tries = 20, seed = "3")
    void aSpellThatPassesTheEndGoesOnAtTheStart(@ForAll long seed) {
        Dataset spells = Dataset.of(
                "Spells",
                new ContactLog.Builder()
                        .add("a", "b", 0, 70, 1)
                        .add("b", "c", 41, 100, 1)
                        .build(),
                Clock.elapsedSeconds());
        ContactLog copy = Shuffle.SHIFTED
                .copy(spells, TimeAxis.of(spells.log(), spells.clock(), Binning.suiting(spells)), seed)
                .log();
        assertThat(IntStream.range(0, copy.rows())
                        .mapToDouble(row -> copy.end(row) - copy.time(row))
                        .sum())
                .isEqualTo(129);
        assertThat(IntStream.range(0, copy.rows()).mapToDouble(copy::end).max().orElseThrow())
                .isLessThanOrEqualTo(100);
    }

    @ParameterizedTest
    @EnumSource(names = {"DAY_TICKETS", "DEAD_BADGES"})
    void rewiringWithinStaysMovesNobodyToATimeWhenTheyWereAbsent(World world) {
        Dataset dataset = SimulatedTruth.dataset(new WorldSimulation(world, 8, 1));
        Counts counts = Counts.of(dataset, Binning.suiting(dataset));
        Stays stays = Stays.of(counts, StaySource.AUTO);
        ContactLog copy =
                Shuffle.rewiredWithin(stays, dataset, counts, 1, () -> {}).log();
        assertThat(partners(copy)).isEqualTo(partners(dataset.log()));
        assertThat(IntStream.range(0, copy.rows()))
                .allMatch(row -> IntStream.of(copy.source(row), copy.target(row))
                        .allMatch(person -> stays.of(person).stream()
                                .anyMatch(stay -> stay.start() <= copy.time(row) && copy.time(row) <= stay.end())));
        // Three in four of the ties were inside a group, and chance would put one in four there.
        Set<Set<String>> ties = timelines(copy).keySet();
        assertThat(ties.stream()
                        .filter(tie -> tie.stream()
                                        .map(id -> Integer.parseInt(id) % 4)
                                        .distinct()
                                        .count()
                                == 1)
                        .count())
                .isLessThan(ties.size() / 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"STEADY", "SHIFTS"})
    void makingACopyAsksAllAlongWhetherToStop(World world) {
        Dataset dataset = SimulatedTruth.dataset(new WorldSimulation(world, 1, 1));
        Counts counts = Counts.of(dataset, Binning.suiting(dataset));
        AtomicInteger rewiring = new AtomicInteger();
        AtomicInteger shifting = new AtomicInteger();

        Shuffle.rewiredWithin(Stays.of(counts, StaySource.AUTO), dataset, counts, 1, rewiring::incrementAndGet);
        Shuffle.SHIFTED.copy(dataset, counts.axis(), 1, shifting::incrementAndGet);

        // Once for each row, and then for each swap or tie, of which there are over a thousand.
        assertThat(rewiring).hasValueGreaterThan(dataset.log().rows() + 10_000);
        assertThat(shifting).hasValueGreaterThan(dataset.log().rows() + 1000);
    }
}
