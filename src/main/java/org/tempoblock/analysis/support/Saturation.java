package org.tempoblock.analysis.support;

import java.util.stream.IntStream;
import org.tempoblock.model.Partition;

/**
 * Somebody who has met nearly everybody cannot meet twice as many. Where most pairs have met, the most sociable people
 * therefore meet each other less than the product of their activities says, and that alone looks like groups.
 */
final class Saturation {
    private static final int RANKS = 8;

    private Saturation() {}

    /** Whether the eighth of the people who have most partners have nearly all met each other. */
    static boolean isReached(Ties ties) {
        Partition sociable = mostSociable(ties);
        int top = sociable.clusters() - 1;
        long met = 0;
        for (int tie = 0; tie < ties.size(); tie++) {
            met += sociable.label(ties.from[tie]) == top && sociable.label(ties.to[tie]) == top && !ties.isAnswered(tie)
                    ? 1
                    : 0;
        }
        return met > Thresholds.SATURATED_SHARE_OF_PAIRS * sociable.size(top) * (sociable.size(top) - 1) / 2;
    }

    /** Whether people are saturated, and some groups may be no more than that. */
    static boolean explains(Ties ties, Partition groups, Partition times) {
        return ties.saturated
                && (areRanks(ties, groups, times)
                        || (!ties.attendance.isConstant() && areChanceTiesOfTheQuiet(ties, groups, times)));
    }

    /** Whether the most sociable fall short among themselves, and people's numbers of partners explain half as much as the groups. */
    private static boolean areRanks(Ties ties, Partition groups, Partition times) {
        Partition allTimes = Partition.single(ties.intervals);
        GroupScore sociable = new GroupScore(ties, mostSociable(ties), 2, allTimes, 1);
        return sociable.weight(1, 1, 0) < sociable.expected(1, 1, 0)
                && 2 * new GroupScore(ties, ranks(ties), RANKS, allTimes, 1).fit()
                        > new GroupScore(ties, groups, groups.clusters(), times, 1).fit();
    }

    /**
     * Pairs who are sure to meet vary less than pairs who may not, so a fresh search finds groups in the chance ties of the
     * quiet. Groups must therefore also hold under the dispersion of the quarter of people who have the fewest partners,
     * taken without the groups.
     */
    private static boolean areChanceTiesOfTheQuiet(Ties ties, Partition groups, Partition times) {
        int few = ties.partnersAtRank(0.25);
        double dispersion = TieDispersion.among(
                ties,
                Partition.single(ties.people),
                times,
                tie -> Math.min(ties.partners(ties.from[tie]), ties.partners(ties.to[tie])) <= few);
        return GroupScore.evidence(ties, groups, times, dispersion) < Thresholds.forGroups(ties.people);
    }

    private static Partition mostSociable(Ties ties) {
        int least = ties.partnersAtRank(1 - 1.0 / RANKS);
        return Partition.of(IntStream.range(0, ties.people)
                .map(person -> ties.partners(person) >= least ? 1 : 0)
                .toArray());
    }

    /** People by their number of partners, in equal steps from the fewest to the most. */
    private static Partition ranks(Ties ties) {
        int fewest = ties.partnersAtRank(0);
        int range = ties.partnersAtRank(1) - fewest + 1;
        return Partition.of(IntStream.range(0, ties.people)
                .map(person -> RANKS * (ties.partners(person) - fewest) / range)
                .toArray());
    }
}
