package org.tempoblock.model.incremental;

import org.tempoblock.model.ClusterAxis;

/** Judges merges of groups. A gain has a part for the blocks among the two, and a share from each third group. */
final class GroupMergeGains extends MergeGains {
    private final EqualLengths groupSizes;
    private final int[] metGroups;
    private final int[] pooled;

    /** Stands for empty rows. All those of one exposure contribute alike, and are judged once. */
    private final int[] zeros;

    GroupMergeGains(BlockSums blocks, Runnable onMerge) {
        super(blocks, ClusterAxis.PEOPLE, onMerge);
        groupSizes = new EqualLengths(clusters);
        metGroups = new int[clusters.label.length + 1];
        pooled = new int[clusters.label.length];
        zeros = new int[clusters.label.length];
    }

    @Override
    void build(int group) {
        addShare(group, 1);
        for (int other = 0; other < group; other++) {
            table[index(group, other)] += among(group, other);
        }
    }

    @Override
    void addShare(int third, int sign) {
        for (int layer = 0; layer < blocks.layers(); layer++) {
            if (!blocks.isEmpty(layer, third)) {
                addCountShare(blocks.row(layer, third), third, sign);
            }
        }
        addExposureShare(third, sign);
    }

    /** Pooling two sums changes their lnΓ terms only if neither is 0. */
    private void addCountShare(int row, int third, int sign) {
        int[] sums = blocks.sums;
        int met = 0;
        for (int group = 0; group < clusters.count; group++) {
            metGroups[met] = group;
            met += group == third ? 0 : Integer.signum(sums[row + group]);
        }
        for (int at = 1; at < met; at++) {
            int first = metGroups[at];
            int sum = sums[row + first];
            double alone = terms.logGamma(sum);
            for (int below = 0; below < at; below++) {
                int second = metGroups[below];
                table[first * width + second] += sign * (terms.logGammaRise(sums[row + second], sum) - alone);
            }
        }
        blocks.work += clusters.count / 4 + (long) met * met / 2;
    }

    /**
     * What a group's exposure costs once it is merged depends on its partner's size alone. Many groups have few different sizes, so
     * the cost is worked out for each group and size, and not for each pair.
     */
    private void addExposureShare(int third, int sign) {
        int groups = clusters.count;
        int sizes = groupSizes.count();
        double[] costs = new double[groups * sizes];
        EqualLengths lengths = blocks.lengths;
        for (int lengthClass = lengths.count() - 1; lengthClass >= 0; lengthClass--) {
            blocks.pool(lengthClass, third, groups, pooled);
            long unit = (long) terms.scale * clusters.size[third] * lengths.length(lengthClass);
            double shapes = terms.a * (lengths.clusters(lengthClass) << blocks.directedBit);
            for (int group = 0; group < groups; group++) {
                long exposure = unit * clusters.size[group];
                double alone = (pooled[group] + shapes) * terms.logExposure(exposure);
                double weight = pooled[group] + shapes / 2;
                for (int size = 0; size < sizes; size++) {
                    costs[group * sizes + size] +=
                            weight * terms.logExposure(exposure + unit * groupSizes.length(size)) - alone;
                }
            }
            blocks.work += (long) groups * (sizes + 1) / 2;
        }
        for (int first = 1; first < groups; first++) {
            for (int second = 0; first != third && second < first; second++) {
                if (second != third) {
                    table[first * width + second] -= sign
                            * (costs[first * sizes + groupSizes.classOf(second)]
                                    + costs[second * sizes + groupSizes.classOf(first)]);
                }
            }
        }
        blocks.work += (long) groups * groups / 2;
    }

    @Override
    double compute(int first, int second) {
        EqualLengths lengths = blocks.lengths;
        double gain = among(first, second);
        for (int lengthClass = lengths.count() - 1; lengthClass >= 0; lengthClass--) {
            long step = (long) terms.scale * lengths.length(lengthClass);
            int emptyRows = 0;
            for (int at = 0; at < lengths.clusters(lengthClass) << blocks.directedBit; at++) {
                int layer = layer(lengthClass, at);
                if (blocks.isEmpty(layer, first) && blocks.isEmpty(layer, second)) {
                    emptyRows++;
                } else {
                    gain += pooledRows(
                            first, second, blocks.sums, blocks.row(layer, first), blocks.row(layer, second), step);
                }
            }
            gain += emptyRows == 0 ? 0 : emptyRows * pooledRows(first, second, zeros, 0, 0, step);
        }
        return gain;
    }

    /** The gain of making one row of two, in their blocks with third groups. */
    private double pooledRows(int first, int second, int[] sums, int firstRow, int secondRow, long step) {
        int[] size = clusters.size;
        double gain = 0;
        for (int third = 0; third < clusters.count; third++) {
            if (third != first && third != second) {
                long unit = step * size[third];
                gain += pooled(
                        sums[firstRow + third], unit * size[first], sums[secondRow + third], unit * size[second]);
            }
        }
        blocks.work += 2L * clusters.count;
        return gain;
    }

    /** Numbers the layers of the time clusters that have one length. */
    private int layer(int lengthClass, int at) {
        return (blocks.lengths.member(lengthClass, at >> blocks.directedBit) << blocks.directedBit)
                | (at & blocks.directedBit);
    }

    private double among(int first, int second) {
        int[] sums = blocks.sums;
        long together = terms.pairsWithin((long) clusters.size[first] + clusters.size[second]);
        double gain = clusters.mergeGain(first, second) + blocks.activity.mergeGain(first, second);
        for (int time = 0; time < blocks.times.count; time++) {
            long length = blocks.times.length[time];
            int total = 0;
            for (int layer = time << blocks.directedBit; layer < (time + 1) << blocks.directedBit; layer++) {
                int inFirst = sums[blocks.row(layer, first) + first];
                int inSecond = sums[blocks.row(layer, second) + second];
                int between = sums[blocks.row(layer, first) + second];
                total += inFirst + inSecond + between;
                gain -= terms.block(inFirst, blocks.pairs(layer, first, first) * length)
                        + terms.block(inSecond, blocks.pairs(layer, second, second) * length)
                        + terms.block(between, blocks.pairs(layer, first, second) * length);
            }
            gain += terms.block(total, together * length);
        }
        blocks.work += 4L * blocks.layers() + blocks.activity.slots();
        return gain;
    }
}
