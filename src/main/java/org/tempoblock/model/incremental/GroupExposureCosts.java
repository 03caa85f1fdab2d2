package org.tempoblock.model.incremental;

import java.util.Arrays;

/** The exposure costs of groups. Each cost is also kept in parts, one for each group on the blocks' other side. */
final class GroupExposureCosts extends ExposureCostCache {
    private double[] parts = new double[0];
    private double[] ownParts = new double[0];
    private double[] otherParts = new double[0];

    private int[] pooled = new int[0];
    private final EqualLengths lengths;

    GroupExposureCosts(BlockSums blocks) {
        super(blocks);
        lengths = blocks.lengths;
    }

    /** The share of a group's cost that comes from its blocks with another. */
    double part(int group, int other) {
        return parts[group * blocks.stride + other];
    }

    @Override
    int capacity() {
        return blocks.stride;
    }

    @Override
    void rebuild() {
        int stride = blocks.stride;
        if (ownParts.length < stride) {
            parts = new double[stride * stride];
            ownParts = new double[stride];
            otherParts = new double[stride];
            pooled = new int[stride];
        }
        Arrays.fill(parts, 0, stride * stride, 0);
        for (int group = 0; group <= blocks.groups.count; group++) {
            measure(group, group);
            addMeasured(group, 1);
        }
    }

    /** Adds or takes away all that one time cluster contributes. */
    void addTimeCluster(int timeCluster, int sign) {
        for (int group = 0; group <= blocks.groups.count; group++) {
            clearParts(group);
            Arrays.fill(pooled, 0, group + 1, 0);
            blocks.addRows(timeCluster, group, group + 1, pooled);
            addPooled(group, group, blocks.times.length[timeCluster], 1);
            addMeasured(group, sign);
        }
    }

    @Override
    void refresh(int group) {
        int stride = blocks.stride;
        int last = blocks.groups.count;
        measure(group, last);
        double cost = 0;
        for (int other = 0; other <= last; other++) {
            costs[other] += otherParts[other] - parts[other * stride + group];
            parts[other * stride + group] = otherParts[other];
            parts[group * stride + other] = ownParts[other];
            cost += ownParts[other];
        }
        costs[group] = cost;
    }

    @Override
    double computeShrinkGain(int group) {
        int[] size = blocks.groups.size;
        int groups = blocks.groups.count;
        double gain = 0;
        for (int lengthClass = lengths.count() - 1; lengthClass >= 0; lengthClass--) {
            blocks.pool(lengthClass, group, groups, pooled);
            int clusters = lengths.clusters(lengthClass);
            long length = lengths.length(lengthClass);
            long step = length * terms.scale;
            long unit = step * size[group];
            double shapes = terms.a * (clusters << blocks.directedBit);
            for (int other = 0; other < groups; other++) {
                if (other != group) {
                    gain += (pooled[other] + shapes)
                            * terms.logExposureRise((unit - step) * size[other], step * size[other]);
                }
            }
            gain += withinCost(group, size[group] - 1, length, clusters);
            blocks.work += groups;
        }
        return gain;
    }

    /** Fills {@code ownParts} and {@code otherParts} with the parts between a group and those up to {@code last}. */
    private void measure(int group, int last) {
        clearParts(last);
        for (int lengthClass = lengths.count() - 1; lengthClass >= 0; lengthClass--) {
            blocks.pool(lengthClass, group, last + 1, pooled);
            addPooled(group, last, lengths.length(lengthClass), lengths.clusters(lengthClass));
        }
    }

    private void clearParts(int last) {
        Arrays.fill(ownParts, 0, last + 1, 0);
        Arrays.fill(otherParts, 0, last + 1, 0);
    }

    /** Adds the parts of the sums in {@code pooled}, which are those of so many time clusters of one length. */
    private void addPooled(int group, int last, long length, int clusters) {
        int[] size = blocks.groups.size;
        long step = length * terms.scale;
        long unit = step * size[group];
        double shapes = terms.a * (clusters << blocks.directedBit);
        double within = ownParts[group] + withinCost(group, size[group], length, clusters);
        for (int other = 0; other <= last; other++) {
            long exposure = unit * size[other];
            double weight = pooled[other] + shapes;

            ownParts[other] += weight * terms.logExposureRise(exposure, step * size[other]);
            otherParts[other] += weight * terms.logExposureRise(exposure, unit);
        }
        ownParts[group] = within;
        otherParts[group] = within;
        blocks.work += 2L * (last + 2);
    }

    private void addMeasured(int group, int sign) {
        for (int other = 0; other <= group; other++) {
            parts[group * blocks.stride + other] += sign * ownParts[other];
            costs[group] += sign * ownParts[other];
            if (other != group) {
                parts[other * blocks.stride + group] += sign * otherParts[other];
                costs[other] += sign * otherParts[other];
            }
        }
    }

    private double withinCost(int group, int size, long length, int clusters) {
        return (pooled[group] + terms.a * clusters)
                * (terms.logExposure(terms.pairsWithin(size + 1L) * length)
                        - terms.logExposure(terms.pairsWithin(size) * length));
    }
}
