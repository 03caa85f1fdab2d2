package org.tempoblock.analysis.support;

import org.tempoblock.model.Partition;

/**
 * The ties' weights summed by block. The same groups are often scored in ever fewer time clusters, and then these sums serve
 * again, which spares a pass over millions of entries.
 */
final class BlockWeights {
    private final Partition groups;
    private final Partition times;

    /** By sending group, receiving group and time cluster. An undirected tie is sent by its lower person. */
    private final double[] sums;

    BlockWeights(Ties ties, Partition groups, Partition times) {
        this.groups = groups;
        this.times = times;
        sums = new double[groups.clusters() * groups.clusters() * times.clusters()];
        for (int tie = 0; tie < ties.size(); tie++) {
            ties.checkStop();
            int first =
                    (groups.label(ties.from[tie]) * groups.clusters() + groups.label(ties.to[tie])) * times.clusters();
            for (int entry = ties.firstEntry[tie]; entry < ties.firstEntry[tie + 1]; entry++) {
                sums[first + times.label(ties.entryInterval[entry])] += ties.entryWeight[entry];
            }
        }
    }

    /** Whether the groups are the same, and the wanted time clusters are these or unions of them. */
    boolean serves(Partition wantedGroups, Partition wantedTimes) {
        int[] union = unions(wantedTimes);
        return groups.equals(wantedGroups)
                && times.relabel(cluster -> union[cluster]).equals(wantedTimes);
    }

    /** The sums in time clusters that it {@link #serves}, with room for more groups: by sender, receiver and time cluster. */
    double[] in(Partition wantedTimes, int slots, double unit) {
        int[] union = unions(wantedTimes);
        double[] wanted = new double[slots * slots * wantedTimes.clusters()];
        for (int from = 0, at = 0; from < groups.clusters(); from++) {
            for (int to = 0; to < groups.clusters(); to++) {
                for (int cluster : union) {
                    wanted[(from * slots + to) * wantedTimes.clusters() + cluster] += sums[at++] / unit;
                }
            }
        }
        return wanted;
    }

    /** For each time cluster, the wanted one that its last interval is in. */
    private int[] unions(Partition wantedTimes) {
        int[] union = new int[times.clusters()];
        for (int interval = 0; interval < times.items(); interval++) {
            union[times.label(interval)] = wantedTimes.label(interval);
        }
        return union;
    }
}
