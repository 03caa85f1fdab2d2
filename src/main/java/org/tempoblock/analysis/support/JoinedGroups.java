package org.tempoblock.analysis.support;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.tempoblock.model.Partition;

/**
 * Where people come and go, a fit has few contacts of each, and may take two classes for one. The score alone cannot mend that, since
 * it would go on to cut classes into circles of friends. So a group is parted only if its two parts also keep apart.
 */
final class JoinedGroups {
    private JoinedGroups() {}

    /** Tries to halve each group, and each half that was parted, up to a number of groups. */
    static Partition part(Ties ties, Partition groups, int most, double dispersion) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(1L);
        int slots = Math.min(most, 2 * groups.clusters());
        GroupScore score = new GroupScore(ties, groups, slots, Partition.single(ties.intervals), dispersion);
        for (int slot = 0; slot < score.groups() && score.groups() < slots; ) {
            int[] members = score.members(slot);
            Partition halves = AlikeGroups.among(members, 2, ties, dispersion, random);
            boolean parted = halves.clusters() == 2
                    && partIfApart(
                            score,
                            slot,
                            IntStream.of(halves.members(1))
                                    .map(at -> members[at])
                                    .toArray());
            slot += parted ? 0 : 1;
        }
        return score.partition();
    }

    private static boolean partIfApart(GroupScore score, int slot, int[] leaving) {
        int free = score.groups();
        double gain = score.putAllWithGain(leaving, free);
        double within = Math.sqrt(score.ratio(slot, slot) * score.ratio(free, free));
        if (gain > Thresholds.CLEAR_GAIN && score.ratio(slot, free) < Thresholds.MOST_SHARE_BETWEEN_PARTS * within) {
            return true;
        }
        score.putAll(leaving, slot);
        return false;
    }
}
