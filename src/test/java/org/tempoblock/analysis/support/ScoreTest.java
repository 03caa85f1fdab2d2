package org.tempoblock.analysis.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.tempoblock.clock.Clock;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counting;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.ContactLog;
import org.tempoblock.data.Dataset;
import org.tempoblock.data.Schedule;
import org.tempoblock.data.TimeStamping;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.shown.Studies;
import org.tempoblock.stays.StayRule;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

/** The pair score's quick sums and running totals, against the same taken the slow way. */
class ScoreTest {
    private static final Offset<Double> ROUNDING = Offset.offset(1e-6);

    private static ShownResult example(long seed, boolean directed) {
        return Studies.random(14, 12, 4, 3, directed, seed);
    }

    @Test
    void aPairWeighsTheRootOfItsCountsInBothDirectionsTogether() {
        ContactLog log = new ContactLog.Builder()
                .add("a", "b", 1, 1, 5)
                .add("b", "a", 15, 15, 4)
                .add("a", "c", 2)
                .build();
        Ties ties = ties(Counts.of(
                Dataset.of("Three", log, Clock.elapsedSeconds()),
                new Binning(10, null, null, TimeStamping.END, true, Counting.RECORDS)));
        assertThat(ties.total).isCloseTo(3 + 1, ROUNDING);
        assertThat(ties.sent).containsExactly(new double[] {5 / 3.0 + 1, 4 / 3.0, 0}, ROUNDING);
        assertThat(ties.volume).containsExactly(new double[] {5 / 3.0 + 1, 4 / 3.0}, ROUNDING);
    }

    @Property(tries = 30, seed = "1")
    void aMoveGainsTheDifferenceOfTwoTotals(@ForAll long seed, @ForAll boolean directed, @ForAll boolean stays) {
        ShownResult result = example(seed, directed);
        Ties ties = stays ? withStays(result.counts(), seed) : ties(result.counts());
        GroupScore score = new GroupScore(ties, result.groups(), 5, result.timeClusters(), 1.7);
        Random random = new Random(seed);
        for (int move = 0; move < 25; move++) {
            int person = random.nextInt(14);
            int slot = random.nextInt(5);
            double before = score.total();
            score.lift(person);
            double gain = score.gain(slot) - score.gain(score.label(person));
            score.put(person, slot);
            assertThat(new GroupScore(ties, score.partition(), 5, result.timeClusters(), 1.7).total() - before)
                    .isCloseTo(gain, ROUNDING);
        }
    }

    @Property(tries = 30, seed = "2")
    void aMergeGainsTheDifferenceOfTwoTotals(@ForAll long seed, @ForAll boolean directed, @ForAll boolean stays) {
        ShownResult result = example(seed, directed);
        Ties ties = stays ? withStays(result.counts(), seed) : ties(result.counts());
        GroupScore score = new GroupScore(ties, result.groups(), 4, result.timeClusters(), 0.6);
        double after = score.total() + score.merge(2, 0) + score.merge(0, 3);
        Partition merged = result.groups().relabel(group -> group == 1 ? 1 : 3);
        assertThat(new GroupScore(ties, merged, 2, result.timeClusters(), 0.6).total())
                .isCloseTo(after, ROUNDING);
    }

    @Property(tries = 20, seed = "3")
    void theDispersionIsThatOfAllPairsMetOrNot(@ForAll long seed, @ForAll boolean directed) {
        ShownResult result = example(seed, directed);
        Ties ties = ties(result.counts());
        Partition groups = result.groups();
        double squares =
                Math.max(squares(ties, groups, Partition.single(12)), squares(ties, groups, result.timeClusters()));
        double pairs = directed ? 182 : 91;
        double freedom = pairs - (directed ? 16 + 2 * 10 : 10 + 10);
        assertThat(TieDispersion.of(ties, groups, result.timeClusters()))
                .isCloseTo(squares / ties.total * pairs / freedom * (1 + 2 * Math.sqrt(2 / freedom)), ROUNDING);
    }

    private static Ties ties(Counts counts) {
        return new Ties(counts, Stays.of(counts, StaySource.ALWAYS));
    }

    /** Σ(y − μ)² from a full table of ordered pairs. */
    private static double squares(Ties ties, Partition groups, Partition times) {
        double[][][] residual = new double[times.clusters()][14][14];
        for (int tie = 0; tie < ties.size(); tie++) {
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                double[][] table = residual[times.label(ties.entryInterval[entry])];
                table[ties.from[tie]][ties.to[tie]] += ties.entryWeight[entry];
                table[ties.to[tie]][ties.from[tie]] += ties.directed ? 0 : ties.entryWeight[entry];
            }
        }
        double squares = 0;
        double answers = 0;
        for (double[][] table : residual) {
            double[][] weight = new double[4][4];
            double[][] activity = new double[4][4];
            for (int pass = 0; pass < 2; pass++) {
                for (int pair = 0; pair < 14 * 14; pair++) {
                    int i = pair / 14;
                    int j = pair % 14;
                    double product = i == j ? 0 : ties.sent[i] * ties.received[j];
                    if (pass == 0) {
                        weight[groups.label(i)][groups.label(j)] += table[i][j];
                        activity[groups.label(i)][groups.label(j)] += product;
                    } else if (product > 0) {
                        table[i][j] -= product
                                * weight[groups.label(i)][groups.label(j)]
                                / activity[groups.label(i)][groups.label(j)];
                    }
                }
            }
            for (int pair = 0; pair < 14 * 14; pair++) {
                squares += Math.pow(table[pair / 14][pair % 14], 2);
                answers += table[pair / 14][pair % 14] * table[pair % 14][pair / 14];
            }
        }
        return ties.directed ? squares + Math.max(0, answers) : squares / 2;
    }

    @Property(tries = 20, seed = "4")
    void underStaysABlockExpectsWhatItsPairsDoAndEverybodyTheirOwnWeight(@ForAll long seed, @ForAll boolean directed) {
        ShownResult result = example(seed, directed);
        Ties ties = withStays(result.counts(), seed);
        Partition times = result.timeClusters();
        GroupScore score = new GroupScore(ties, result.groups(), 4, times, 1);
        double[][][] expected = new double[4][4][times.clusters()];
        double[] sent = new double[14];
        for (int pair = 0; pair < 14 * 14; pair++) {
            int i = pair / 14;
            int j = pair % 14;
            for (int cluster = 0; i != j && cluster < times.clusters(); cluster++) {
                double mean = ties.expectation.sends[i]
                        * ties.expectation.receives[j]
                        * ties.attendance.shared(i, j, ties.expectation.runningRate(times, cluster));
                int from = result.groups().label(i);
                int to = result.groups().label(j);
                expected[from][to][cluster] += !directed && from == to ? mean / 2 : mean;
                sent[i] += mean;
            }
        }
        assertThat(sent).containsExactly(ties.sent, Offset.offset(1e-3));
        for (int block = 0; block < 16 * times.clusters(); block++) {
            assertThat(score.expected(block % 4, block / 4 % 4, block / 16))
                    .isCloseTo(expected[block % 4][block / 4 % 4][block / 16], ROUNDING);
        }
    }

    /** Each person is stated to be there for a random stretch, and is also there at their contacts. */
    private static Ties withStays(Counts counts, long seed) {
        Random random = new Random(seed);
        List<Schedule.ScheduleEntry> stated = counts.ids().stream()
                .map(id -> new Schedule.ScheduleEntry(
                        counts.axis().start(random.nextInt(6)), counts.axis().end(6 + random.nextInt(6)), id))
                .toList();
        return new Ties(counts, Stays.of(counts, new StaySource(StayRule.STATED, new Schedule(stated, ""))));
    }

    /** Whatever was scored before on the same ties: these groups in finer, coarser or other time clusters, or other groups. */
    @Property(tries = 30, seed = "9")
    void aScoreDoesNotDependOnTheScoresBeforeIt(@ForAll long seed, @ForAll boolean directed) {
        ShownResult result = example(seed, directed);
        Ties used = ties(result.counts());
        Partition fine = result.timeClusters();
        List<Partition> times = List.of(
                fine,
                fine.relabel(cluster -> cluster / 2),
                fine.relabel(cluster -> cluster % 2),
                Partition.stretches(fine.items(), 3));
        List<Partition> groups = List.of(result.groups(), result.groups().relabel(group -> group / 2));
        Random random = new Random(seed);
        for (int step = 0; step < 20; step++) {
            Partition people = groups.get(random.nextInt(4) / 3);
            Partition intervals = times.get(random.nextInt(times.size()));
            assertThat(new GroupScore(used, people, 5, intervals, 1.7).total())
                    .isCloseTo(new GroupScore(ties(result.counts()), people, 5, intervals, 1.7).total(), ROUNDING);
        }
    }
}
