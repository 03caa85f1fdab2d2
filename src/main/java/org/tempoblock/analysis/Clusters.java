package org.tempoblock.analysis;

import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.Activity;
import org.tempoblock.model.BlockModel;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.MergeHierarchy;
import org.tempoblock.model.Partition;
import org.tempoblock.model.RatePriorFit;

/**
 * Some labels on their counts, with the sums of their blocks. Groups are numbered from 0 in matrix order and time clusters
 * from quiet to busy. Making one takes a pass over the counts.
 */
public final class Clusters {
    private final BlockModel model;
    private final Labelling labelling;
    private final int[] groupIds;
    private final int[] timeClusterIds;
    private final Partition finerGroups;
    private final BlockTable blocks;

    private Clusters(
            BlockModel model,
            int[] idOfPerson,
            int[] idOfInterval,
            Partition inOrder,
            Partition finerGroups,
            boolean observedOnly) {
        this.model = model;
        this.finerGroups = finerGroups;
        groupIds = ClusterNumbering.alongFitted(idOfPerson, inOrder);
        timeClusterIds = ClusterNumbering.quietToBusy(model.counts(), idOfInterval);
        labelling = new Labelling(
                ClusterNumbering.inOrder(idOfPerson, groupIds), ClusterNumbering.inOrder(idOfInterval, timeClusterIds));
        blocks = new BlockTable(model, labelling, observedOnly);
    }

    /** A fit at one level of detail. The counts must be those that it was fitted to. */
    public static Clusters at(Counts counts, Fit fit, Detail detail) {
        FullFit full = fit.full();
        Partition fitted = full.labelling().groups();
        if (fitted.items() != counts.people() || full.labelling().timeClusters().items() != counts.intervals()) {
            throw new IllegalArgumentException("the labels do not fit the counts");
        }
        return new Clusters(
                full.model(counts),
                ids(fit, detail, ClusterAxis.PEOPLE, full.groupHierarchy(), detail.groups()),
                ids(fit, detail, ClusterAxis.INTERVALS, full.timeHierarchy(), detail.timeClusters()),
                fitted,
                // To order the people of a supported group by the full fit would draw blocks that do not hold.
                detail.showsSupported(fit, ClusterAxis.PEOPLE) ? Partition.single(counts.people()) : fitted,
                detail.showsSupported(fit, ClusterAxis.INTERVALS));
    }

    /** The labels that a running search has reached. */
    public static Clusters reached(Counts counts, FitSettings asked, Labelling labels) {
        Partition groups = ClusterNumbering.byFirstMember(labels.groups());
        return new Clusters(
                new BlockModel(counts, RatePriorFit.first(asked.priors()), Activity.NONE),
                groups.labels(),
                labels.timeClusters().labels(),
                groups,
                groups,
                false);
    }

    public BlockModel model() {
        return model;
    }

    public Counts counts() {
        return model.counts();
    }

    public Labelling labelling() {
        return labelling;
    }

    public Partition groups() {
        return labelling.groups();
    }

    public Partition timeClusters() {
        return labelling.timeClusters();
    }

    public BlockTable blocks() {
        return blocks;
    }

    /** Whether a time cluster is only time before the first record and after the last. */
    public boolean isUnobserved(int timeCluster) {
        IntSummaryStatistics observed = IntStream.range(0, counts().intervals())
                .filter(interval -> counts().volume(interval) > 0)
                .summaryStatistics();
        return IntStream.rangeClosed(observed.getMin(), observed.getMax())
                .noneMatch(interval -> timeClusters().label(interval) == timeCluster);
    }

    /** A cluster's id in the hierarchy, which is the same at every level of detail that shows the same cluster. */
    public int id(ClusterAxis axis, int cluster) {
        return (axis == ClusterAxis.PEOPLE ? groupIds : timeClusterIds)[cluster];
    }

    /** The people in matrix order: by group, then by the full fit's group, then by the given kind, and the busiest first. */
    public int[] personOrder(IntUnaryOperator kindOfPerson) {
        return IntStream.range(0, counts().people())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(groups()::label)
                        .thenComparingInt(finerGroups::label)
                        .thenComparingInt(kindOfPerson::applyAsInt)
                        .thenComparingLong(person -> -counts().personVolume(person)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The share of a time cluster's volume that lies within groups. */
    public double shareInside(int timeCluster, long volume) {
        return IntStream.range(0, groups().clusters())
                        .mapToDouble(group -> (double) blocks.count(group, group, timeCluster))
                        .sum()
                / volume;
    }

    /** For each person or interval, the id of the cluster that shows it. */
    private static int[] ids(Fit fit, Detail detail, ClusterAxis axis, MergeHierarchy hierarchy, int clusters) {
        Partition fitted = fit.full().labelling().on(axis);
        boolean supported = detail.showsSupported(fit, axis);
        Partition labels = supported ? fit.supported().labelling().on(axis) : fitted;
        int[] ids = supported ? hierarchy.closestIds(fitted, labels) : hierarchy.cut(clusters);
        return IntStream.of(labels.labels()).map(label -> ids[label]).toArray();
    }

    /** The same clusters with the groups renumbered, so that they stand in the given order. */
    public Clusters withGroupsInOrder(int[] order) {
        return new Clusters(
                model,
                IntStream.of(groups().labels()).map(group -> groupIds[group]).toArray(),
                IntStream.of(timeClusters().labels())
                        .map(cluster -> timeClusterIds[cluster])
                        .toArray(),
                ClusterNumbering.inOrder(groups().labels(), order),
                finerGroups,
                blocks.countsObservedOnly());
    }
}
