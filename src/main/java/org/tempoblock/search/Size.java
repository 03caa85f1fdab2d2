package org.tempoblock.search;

import java.util.function.Predicate;
import org.tempoblock.data.Numbers;
import org.tempoblock.model.Axis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.incremental.Problem;

/** A number of groups and a number of time clusters. */
record Size(int groups, int timeClusters) {
    /** 64 MB of block sums. The bound is fixed, not taken from the heap, so that every machine finds the same. */
    static final double MOST_COUNTERS = 1 << 24;

    /** About a second for the first pass of a start. */
    private static final double MOST_PASS_WORK = 1e9;

    int on(Axis axis) {
        return axis == Axis.NODES ? groups : timeClusters;
    }

    Size with(Axis axis, int clusters) {
        return axis == Axis.NODES ? new Size(clusters, timeClusters) : new Size(groups, clusters);
    }

    Size oneMore() {
        return new Size(groups + 1, timeClusters + 1);
    }

    static Size of(Labelling labelling) {
        return new Size(labelling.groups().clusters(), labelling.timeClusters().clusters());
    }

    /** The user's Kmax and Dmax, or one cluster an item. */
    static Size caps(Problem problem, SearchSettings settings) {
        Integer kmax = settings.kmax();
        Integer dmax = settings.dmax();
        int nodes = problem.items(Axis.NODES);
        int intervals = problem.items(Axis.INTERVALS);
        return new Size(
                kmax == null ? nodes : Math.min(kmax, nodes), dmax == null ? intervals : Math.min(dmax, intervals));
    }

    /** Where the paper starts: Kmax and Dmax, which are N/2 and U/2 unless given or the start is from singletons. */
    static Size paperStart(Problem problem, SearchSettings settings) {
        Size caps = caps(problem, settings);
        if (settings.init() == Init.SINGLETONS) {
            return caps;
        }
        return new Size(
                settings.kmax() == null ? Math.max(1, caps.groups / 2) : caps.groups,
                settings.dmax() == null ? Math.max(1, caps.timeClusters / 2) : caps.timeClusters);
    }

    /** Lowers the larger of the two numbers, step by step, until the size passes a test. */
    Size shrunkUntil(Predicate<Size> test) {
        Size size = this;
        while (!test.test(size) && (size.groups > 1 || size.timeClusters > 1)) {
            size = size.groups >= size.timeClusters
                    ? new Size(size.groups * 19 / 20, size.timeClusters)
                    : new Size(size.groups, size.timeClusters * 19 / 20);
        }
        return size;
    }

    boolean fitsMemory(Problem problem) {
        return problem.counters(groups, timeClusters) <= MOST_COUNTERS;
    }

    boolean fitsTime(Problem problem) {
        return passWork(problem) <= MOST_PASS_WORK;
    }

    /** Roughly the work of one pass over all items in which each of them moves. */
    private double passWork(Problem problem) {
        double sides = problem.counts().directed() ? 2 : 1;
        double cells = problem.counts().cells();
        double nodeRows = sides * groups * timeClusters * problem.items(Axis.NODES);
        double intervalBlocks = sides * groups * groups / 2 * problem.items(Axis.INTERVALS);
        return 3 * cells
                + Math.min(2 * cells, nodeRows) * groups
                + Math.min(cells, intervalBlocks) * timeClusters
                + 5 * (nodeRows + intervalBlocks);
    }

    /** Roughly the work of judging every merge on one axis. */
    double mergeWork(Problem problem, Axis axis) {
        return (problem.counts().directed() ? 1.0 : 0.5) * groups * groups * timeClusters * on(axis);
    }

    String text() {
        return Numbers.count(groups, "group", "groups") + " and "
                + Numbers.count(timeClusters, "time cluster", "time clusters");
    }
}
