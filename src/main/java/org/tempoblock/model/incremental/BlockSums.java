package org.tempoblock.model.incremental;

import java.util.Arrays;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.ClusterAxis;

/**
 * The sum S of every block under the current labels, in one flat array of layers, rows and columns.
 *
 * <p>A layer is a time cluster; when directed each time cluster has two, and the entry (row g, column l) is l → g in
 * the first and g → l in the second. So a block between two groups is stored twice, and all that a person's contacts
 * with group g can add to is one contiguous row. A block within a group is stored once, in the first layer.
 */
final class BlockSums {
    /** Room for a few new clusters beyond the spare, so that opening one seldom means a new layout. */
    private static final int ROOM = 4;

    /** The room that is kept for growth never takes more entries than this. */
    private static final int MOST_SPARE_ENTRIES = 1 << 20;

    final BlockTerms terms;
    final MutablePartition groups;
    final MutablePartition times;
    final GroupActivity activity;
    final EqualLengths lengths;

    /**
     * This is 1 when directed, else 0. A time cluster shifted left by it is a layer, and XOR gives the mirror layer.
     */
    final int directedBit;

    int stride;
    int timeCapacity;
    int[] sums = new int[0];

    /** The total of each row, at layer × stride + group. Where people come and go, most rows are empty and can be skipped. */
    private int[] rowTotals = new int[0];

    /** Counts changes of any kind, so that caches can tell when they are out of date. */
    long version;

    /** Roughly the number of table look-ups so far: a measure of effort that is the same on every machine. */
    long work;

    private final Counts counts;

    BlockSums(IndexedModel problem) {
        counts = problem.counts();
        terms = problem.terms;
        directedBit = counts.directed() ? 1 : 0;
        groups = new MutablePartition(counts.people(), problem.groupLabels, person -> 1);
        times = new MutablePartition(counts.intervals(), problem.timeLabels, counts.axis()::parts);
        activity = new GroupActivity(problem.slots, groups);
        lengths = new EqualLengths(times);
    }

    MutablePartition clusters(ClusterAxis axis) {
        return axis == ClusterAxis.PEOPLE ? groups : times;
    }

    /** Lays the array out for the current labels and sums the counts into it. */
    void recount() {
        stride = groups.count + 1 + ROOM;
        timeCapacity = times.count + 1 + Math.min(ROOM, MOST_SPARE_ENTRIES / slab());
        int length = Math.multiplyExact(timeCapacity, slab());
        if (sums.length < length || sums.length / 8 > length + 100_000) {
            sums = new int[length + Math.min(length / 4, MOST_SPARE_ENTRIES)];
        } else {
            Arrays.fill(sums, 0, length, 0);
        }
        rowTotals = new int[(timeCapacity * stride) << directedBit];
        int[] label = groups.label;
        for (int interval = 0; interval < counts.intervals(); interval++) {
            int layer = times.label[interval] << directedBit;
            for (int cell = counts.firstCell(interval); cell < counts.firstCell(interval + 1); cell++) {
                add(layer, label[counts.target(cell)], label[counts.source(cell)], counts.value(cell));
            }
        }
        activity.load(stride);
        version++;
        work += 2L * counts.cells() + length / 8 + (long) activity.slots() * stride;
    }

    int layers() {
        return times.count << directedBit;
    }

    /** Returns the number of entries that one time cluster takes. */
    int slab() {
        return (stride * stride) << directedBit;
    }

    /** The index of a row's first column. */
    int row(int layer, int group) {
        return (layer * stride + group) * stride;
    }

    /** The pairs behind an entry, in exposure units; 0 for the unused diagonal of a second layer. */
    long pairs(int layer, int group, int other) {
        if (group != other) {
            return (long) terms.scale * groups.size[group] * groups.size[other];
        }
        return (layer & directedBit) == 0 ? terms.pairsWithin(groups.size[group]) : 0;
    }

    boolean isEmpty(int layer, int group) {
        return rowTotals[layer * stride + group] == 0;
    }

    void add(int layer, int group, int column, int amount) {
        if (group == column) {
            sums[row(layer & ~directedBit, group) + group] += amount;
            rowTotals[(layer & ~directedBit) * stride + group] += amount;
        } else {
            sums[row(layer, group) + column] += amount;
            sums[row(layer ^ directedBit, column) + group] += amount;
            rowTotals[layer * stride + group] += amount;
            rowTotals[(layer ^ directedBit) * stride + column] += amount;
        }
    }

    /** Fills {@code pooled} with a group's sums with each group below {@code end}, over the time clusters of one length. */
    void pool(int lengthClass, int group, int end, int[] pooled) {
        Arrays.fill(pooled, 0, end, 0);
        for (int at = 0; at < lengths.clusters(lengthClass); at++) {
            addRows(lengths.member(lengthClass, at), group, end, pooled);
        }
    }

    /** Adds to {@code pooled} a group's sums with each group below {@code end} in one time cluster, in both directions. */
    void addRows(int timeCluster, int group, int end, int[] pooled) {
        for (int layer = timeCluster << directedBit; layer < (timeCluster + 1) << directedBit; layer++) {
            if (!isEmpty(layer, group)) {
                int row = row(layer, group);
                for (int other = 0; other < end; other++) {
                    pooled[other] += sums[row + other];
                }
                work += end / 8;
            }
        }
        work++;
    }

    /** Returns the ICL without the part that no labelling changes. */
    double score() {
        double sum = groups.term() + times.term() + activity.term();
        for (int layer = 0; layer < layers(); layer++) {
            long length = times.length[layer >> directedBit];
            for (int group = 0; group < groups.count; group++) {
                int row = row(layer, group);
                for (int other = 0; other <= group; other++) {
                    sum += terms.block(sums[row + other], pairs(layer, group, other) * length);
                }
            }
        }
        work += (long) layers() * groups.count * groups.count / 2;
        return sum;
    }

    /** Merges one cluster into another; the last cluster then takes the number that became free. */
    void merge(ClusterAxis axis, int from, int into) {
        transferAll(axis, from, into);
        closeGap(axis, from);
    }

    /** Gives an empty cluster's number to the last cluster. */
    void closeGap(ClusterAxis axis, int empty) {
        MutablePartition clusters = clusters(axis);
        if (empty != clusters.count - 1) {
            transferAll(axis, clusters.count - 1, empty);
        }
        clusters.count--;
        version++;
    }

    private void transferAll(ClusterAxis axis, int from, int into) {
        clusters(axis).transferAll(from, into);
        if (axis == ClusterAxis.PEOPLE) {
            transferGroup(from, into);
            activity.transferAll(from, into);
            work += 4L * layers() * groups.count + groups.label.length / 4;
        } else {
            int slab = slab();
            transferRange(sums, slab, from, into);
            transferRange(rowTotals, stride << directedBit, from, into);
            work += slab / 4 + times.label.length / 4;
        }
    }

    private static void transferRange(int[] values, int length, int from, int into) {
        for (int at = 0; at < length; at++) {
            values[into * length + at] += values[from * length + at];
        }
        Arrays.fill(values, from * length, (from + 1) * length, 0);
    }

    private void transferGroup(int from, int into) {
        for (int layer = 0; layer < layers(); layer++) {
            int row = row(layer, from);
            for (int other = 0; other < groups.count; other++) {
                int sum = sums[row + other];
                if (sum != 0) {
                    add(layer, from, other, -sum);
                    add(layer, into, other == from ? into : other, sum);
                }
            }
        }
    }
}
