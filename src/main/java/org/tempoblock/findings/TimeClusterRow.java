package org.tempoblock.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tempoblock.analysis.GroupPair;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.LabelStretches;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;

/**
 * A time cluster in figures.
 *
 * @param spans its unbroken stretches of time, in order
 * @param distinctBlocks the blocks whose share of the volume most clearly exceeds their share over all times
 */
public record TimeClusterRow(
        int timeCluster,
        String name,
        int intervals,
        long volume,
        double volumePerInterval,
        List<LabelStretches.Stretch> spans,
        List<Excess> distinctBlocks) {
    private static final int MOST_BLOCKS = 3;
    private static final double LEAST_RATIO = 1.1;
    // Poisson noise alone seldom takes a block's deviance this high, even among thousands of blocks.
    private static final double LEAST_DEVIANCE = 15;

    /** A block's count in a time cluster, and what it would be at its share over all times. */
    public record Excess(GroupPair block, double count, double usual) {
        public double ratio() {
            return count / usual;
        }

        public double deviance() {
            return 2 * (count * Math.log(count / usual) - (count - usual));
        }
    }

    public TimeClusterRow {
        spans = List.copyOf(spans);
        distinctBlocks = List.copyOf(distinctBlocks);
    }

    public static List<TimeClusterRow> of(ShownResult result) {
        Counts counts = result.counts();
        Partition times = result.timeClusters();
        Map<Integer, List<LabelStretches.Stretch>> spans = LabelStretches.inTime(counts.axis(), times).stream()
                .collect(Collectors.groupingBy(LabelStretches.Stretch::label));
        double[] lengths = result.blocks().timeClusterLengths();
        List<TimeClusterRow> rows = new ArrayList<>();
        for (int cluster = 0; cluster < times.clusters(); cluster++) {
            long volume = IntStream.of(times.members(cluster))
                    .mapToLong(counts::volume)
                    .sum();
            rows.add(new TimeClusterRow(
                    cluster,
                    result.name(ClusterAxis.INTERVALS, cluster),
                    times.size(cluster),
                    volume,
                    volume / lengths[cluster],
                    spans.getOrDefault(cluster, List.of()),
                    excesses(result, cluster, volume)));
        }
        return rows;
    }

    /** The blocks that stand out in a time cluster of that volume, the clearest first. */
    private static List<Excess> excesses(ShownResult result, int cluster, long volume) {
        BlockTable blocks = result.blocks();
        double share = (double) volume / result.counts().total();
        return GroupPair.all(result.clusters()).stream()
                .map(block -> new Excess(
                        block,
                        (double) blocks.count(block.from(), block.to(), cluster),
                        share * blocks.count(block.from(), block.to(), BlockTable.ALL_TIMES)))
                .filter(excess -> excess.count() > LEAST_RATIO * excess.usual() && excess.deviance() > LEAST_DEVIANCE)
                .sorted(Comparator.comparingDouble(Excess::deviance).reversed())
                .limit(MOST_BLOCKS)
                .toList();
    }
}
