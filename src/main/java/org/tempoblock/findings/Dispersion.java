package org.tempoblock.findings;

import java.util.Arrays;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.Activity;
import org.tempoblock.model.Partition;
import org.tempoblock.model.SparseSums;
import org.tempoblock.shown.ShownResult;

/**
 * Σ(x − μ)² / Σμ over all pairs of different people and all intervals, where μ = θ(i)·θ(j)·λ at the posterior means.
 * The sums of μ and μ² factor by group, so only the non-zero counts are visited.
 */
final class Dispersion {
    private final ShownResult result;
    private final Counts counts;
    private final Partition groups;
    private final Levels out;
    private final Levels in;
    private final SparseSums active;
    private final SparseSums activeGroups;

    // For each active group, by how much four sums over its people exceed its size: those of the squared outgoing
    // level,
    // the squared incoming level, the product of the two levels, and that product's square.
    private final double[] outExcess;
    private final double[] inExcess;
    private final double[] selfExcess;
    private final double[] selfSquareExcess;

    // In the present time cluster, the sum over all people of the squared rate from a group, and to it.
    private final double[] squaresFrom;
    private final double[] squaresTo;

    /** In the present time cluster, the rate of each block. */
    private final double[][] rates;

    private double means;
    private double squares;

    private Dispersion(ShownResult result) {
        this.result = result;
        counts = result.counts();
        groups = result.groups();
        out = new Levels(groups);
        in = counts.directed() ? new Levels(groups) : out;
        active = new SparseSums(groups.items());
        activeGroups = new SparseSums(groups.clusters());
        outExcess = new double[groups.clusters()];
        inExcess = new double[groups.clusters()];
        selfExcess = new double[groups.clusters()];
        selfSquareExcess = new double[groups.clusters()];
        squaresFrom = new double[groups.clusters()];
        squaresTo = new double[groups.clusters()];
        rates = new double[groups.clusters()][groups.clusters()];
    }

    static double of(ShownResult result) {
        return new Dispersion(result).compute();
    }

    private double compute() {
        Activity activity = result.clusters().model().activity();
        Partition times = result.timeClusters();
        measure(0, activity == Activity.OVERALL ? counts.intervals() : 0);
        for (int cluster = 0; cluster < times.clusters(); cluster++) {
            int[] intervals = times.members(cluster);
            addEvenMeans(cluster, intervals);
            if (activity == Activity.OVERALL) {
                addActivity(intervals);
            }
            for (int interval : intervals) {
                if (activity == Activity.PER_INTERVAL) {
                    measure(interval, interval + 1);
                    addActivity(interval);
                }
                addCounts(interval);
            }
        }
        return Math.max(0, squares / means);
    }

    /** Sets the activity levels from some intervals; from none, they are all 1. */
    private void measure(int first, int end) {
        out.clear();
        in.clear();
        active.clear();
        activeGroups.clear();
        for (int cell = counts.firstCell(first); cell < counts.firstCell(end); cell++) {
            out.add(counts.source(cell), counts.value(cell));
            in.add(counts.target(cell), counts.value(cell));
            active.add(counts.source(cell), 1);
            active.add(counts.target(cell), 1);
        }
        for (int at = 0; at < active.size(); at++) {
            activeGroups.add(groups.label(active.keyAt(at)), 1);
        }
        for (int at = 0; at < activeGroups.size(); at++) {
            int group = activeGroups.keyAt(at);
            int idle = groups.size(group) - activeGroups.valueAt(at);
            outExcess[group] = idle * out.idleLevel(group) * out.idleLevel(group) - groups.size(group);
            inExcess[group] = idle * in.idleLevel(group) * in.idleLevel(group) - groups.size(group);
            selfExcess[group] = idle * out.idleLevel(group) * in.idleLevel(group) - groups.size(group);
            selfSquareExcess[group] =
                    idle * Math.pow(out.idleLevel(group) * in.idleLevel(group), 2) - groups.size(group);
        }
        for (int at = 0; at < active.size(); at++) {
            int person = active.keyAt(at);
            int group = groups.label(person);
            double sending = out.measure(person);
            double receiving = in.measure(person);
            double withSelf = sending * receiving;
            outExcess[group] += sending * sending;
            inExcess[group] += receiving * receiving;
            selfExcess[group] += withSelf;
            selfSquareExcess[group] += withSelf * withSelf;
        }
    }

    private void addCounts(int interval) {
        double share = result.blocks().share(interval);
        for (int cell = counts.firstCell(interval); cell < counts.firstCell(interval + 1); cell++) {
            int from = counts.source(cell);
            int to = counts.target(cell);
            double mean = share * out.measured[from] * in.measured[to] * rates[groups.label(from)][groups.label(to)];
            squares += counts.value(cell) * (counts.value(cell) - 2 * mean);
        }
    }

    /** Adds the sums of μ and μ² as they would be if every level were 1. */
    private void addEvenMeans(int cluster, int... intervals) {
        double weight = weight(intervals, 1);
        double squareWeight = weight(intervals, 2);
        Arrays.fill(squaresFrom, 0);
        Arrays.fill(squaresTo, 0);
        for (int from = 0; from < groups.clusters(); from++) {
            for (int to = 0; to < groups.clusters(); to++) {
                double rate = result.blocks().rate(from, to, cluster);
                rates[from][to] = rate;
                double pairs = groups.size(from) * (groups.size(to) - (from == to ? 1.0 : 0));
                means += weight * rate * pairs;
                squares += squareWeight * rate * rate * pairs;
                squaresFrom[from] += rate * rate * groups.size(to);
                squaresTo[to] += rate * rate * groups.size(from);
            }
        }
    }

    /** Corrects those sums for the groups in which anybody was active. */
    private void addActivity(int... intervals) {
        double weight = weight(intervals, 1);
        double squareWeight = weight(intervals, 2);
        for (int at = 0; at < activeGroups.size(); at++) {
            int from = activeGroups.keyAt(at);
            double within = rates[from][from];
            means -= weight * within * selfExcess[from];
            squares += squareWeight
                    * (outExcess[from] * squaresFrom[from]
                            + inExcess[from] * squaresTo[from]
                            - within * within * selfSquareExcess[from]);
            for (int other = 0; other < activeGroups.size(); other++) {
                int to = activeGroups.keyAt(other);
                double rate = rates[from][to];
                squares += squareWeight * rate * rate * outExcess[from] * inExcess[to];
            }
        }
    }

    /** The sum of a power of the intervals' lengths. Summing over ordered pairs meets each undirected pair twice. */
    private double weight(int[] intervals, int power) {
        double sum = Arrays.stream(intervals)
                .mapToDouble(interval -> Math.pow(result.blocks().share(interval), power))
                .sum();
        return counts.directed() ? sum : sum / 2;
    }

    /** The posterior mean of θ, which is n(k) times a share that is uniform on the simplex a priori. */
    private static final class Levels {
        private final Partition groups;
        private final SparseSums ofPerson;
        private final SparseSums ofGroup;

        /** Each person's level when it was last {@linkplain #measure measured}, and 1 before that. */
        final double[] measured;

        Levels(Partition groups) {
            measured = new double[groups.items()];
            Arrays.fill(measured, 1);
            this.groups = groups;
            ofPerson = new SparseSums(groups.items());
            ofGroup = new SparseSums(groups.clusters());
        }

        void clear() {
            ofPerson.clear();
            ofGroup.clear();
        }

        void add(int person, int count) {
            ofPerson.add(person, count);
            ofGroup.add(groups.label(person), count);
        }

        double measure(int person) {
            measured[person] = (ofPerson.get(person) + 1.0) * idleLevel(groups.label(person));
            return measured[person];
        }

        /** The level of the group's members who had no contact. */
        double idleLevel(int group) {
            return groups.size(group) / ((double) ofGroup.get(group) + groups.size(group));
        }
    }
}
