package org.tempoblock.model;

/** What a search looks for: a group for each node and a time cluster for each interval. */
public record Labelling(Partition groups, Partition timeClusters) {
    public Partition on(Axis axis) {
        return axis == Axis.NODES ? groups : timeClusters;
    }

    public Labelling with(Axis axis, Partition partition) {
        return axis == Axis.NODES ? new Labelling(partition, timeClusters) : new Labelling(groups, partition);
    }
}
