package org.tempoblock.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tempoblock.analysis.GroupPair;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;

/**
 * A group in figures.
 *
 * @param volume the counts that involve at least one member
 * @param volumePerPerson the mean of the members' own volumes
 * @param shareInside the share of those own volumes that is with other members
 * @param busiestTimeCluster where the group's volume per interval is highest
 */
public record GroupRow(
        int group,
        String name,
        int people,
        long volume,
        double volumePerPerson,
        double shareInside,
        int busiestTimeCluster) {
    public static List<GroupRow> of(ShownResult result) {

        BlockTable blocks = result.blocks();
        Partition times = result.timeClusters();
        double[] lengths = result.blocks().timeClusterLengths();
        long[][] volumes = new long[result.groups().clusters()][times.clusters()];
        for (GroupPair block : GroupPair.all(result.clusters())) {
            for (int cluster = 0; cluster < times.clusters(); cluster++) {
                long count = blocks.count(block.from(), block.to(), cluster);
                volumes[block.from()][cluster] += count;
                volumes[block.to()][cluster] += block.from() == block.to() ? 0 : count;
            }
        }
        List<GroupRow> rows = new ArrayList<>();
        for (int group = 0; group < volumes.length; group++) {
            long volume = LongStream.of(volumes[group]).sum();
            double inside = (double) blocks.count(group, group, BlockTable.ALL_TIMES);
            double own = (double) volume + inside;
            int people = result.groups().size(group);
            rows.add(new GroupRow(
                    group,
                    result.name(ClusterAxis.PEOPLE, group),
                    people,
                    volume,
                    own / people,
                    2 * inside / own,
                    busiest(volumes[group], lengths)));
        }
        return rows;
    }

    /** The time cluster with the highest volume per interval. */
    static int busiest(long[] volumes, double[] lengths) {
        return IntStream.range(0, volumes.length)
                .boxed()
                .max(Comparator.comparingDouble(cluster -> volumes[cluster] / lengths[cluster]))
                .orElseThrow();
    }
}
