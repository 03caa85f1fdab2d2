package org.tempoblock.model;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.TimeAxis;

/**
 * The count, exposure and posterior rate of each block (from group, to group, time cluster). When undirected, (k, g)
 * and (g, k) are two names for one block. Rates are per pair and interval.
 */
public final class BlockTable {
    /** Stands for all time clusters pooled. */
    public static final int ALL_TIMES = -1;

    private final BlockModel model;
    private final Partition groups;
    /** The length of all times and then of each time cluster, in parts of an interval. */
    private final double[] parts;

    private final boolean observedOnly;

    private final int[] sums;
    private final Map<Long, Double> lowQuantiles = new ConcurrentHashMap<>();
    private final Map<Long, Double> highQuantiles = new ConcurrentHashMap<>();

    /** The blocks as the model has them. */
    public BlockTable(BlockModel model, Labelling labelling) {
        this(model, labelling, false);
    }

    /** @param observedOnly whether an interval in which the data begins or ends counts only for the part that the data covers */
    public BlockTable(BlockModel model, Labelling labelling, boolean observedOnly) {
        this.model = model;
        this.observedOnly = observedOnly;
        groups = labelling.groups();
        Partition timeClusters = labelling.timeClusters();
        parts = new double[timeClusters.clusters() + 1];
        sums = new int[Math.toIntExact((timeClusters.clusters() + 1L) * groups.clusters() * groups.clusters())];
        Counts counts = model.counts();
        for (int interval = 0; interval < counts.intervals(); interval++) {
            parts[0] += partsOf(interval);
            parts[timeClusters.label(interval) + 1] += partsOf(interval);
            for (int cell = counts.firstCell(interval); cell < counts.firstCell(interval + 1); cell++) {
                int from = groups.label(counts.source(cell));
                int to = groups.label(counts.target(cell));
                sums[index(from, to, timeClusters.label(interval))] += counts.value(cell);
                sums[index(from, to, ALL_TIMES)] += counts.value(cell);
            }
        }
    }

    public boolean countsObservedOnly() {
        return observedOnly;
    }

    /** The same groups in other time clusters. */
    public BlockTable with(Partition timeClusters) {
        return new BlockTable(model, new Labelling(groups, timeClusters), observedOnly);
    }

    /** For how much of a whole interval one of them counts. */
    public double share(int interval) {
        return partsOf(interval) / model.counts().axis().partsOfWhole();
    }

    /** The length of each time cluster in whole intervals, which is their number unless some count only in part. */
    public double[] timeClusterLengths() {
        return Arrays.stream(parts, 1, parts.length)
                .map(length -> length / model.counts().axis().partsOfWhole())
                .toArray();
    }

    /** S, the sum of a block's counts. */
    public long count(int from, int to, int timeCluster) {
        return sums[index(from, to, timeCluster)];
    }

    /** R, a block's number of (pair, interval) cells. An interval that is cut counts as its share of a whole one. */
    public double exposure(int from, int to, int timeCluster) {
        double pairs = from == to ? model.pairsWithin(groups.size(from)) : (double) groups.size(from) * groups.size(to);
        return pairs * parts[timeCluster + 1] / model.counts().axis().partsOfWhole();
    }

    /** The mean of the posterior Gamma(S + a, R + b). With no exposure it is the prior's mean, and says nothing. */
    public double rate(int from, int to, int timeCluster) {
        return (count(from, to, timeCluster) + model.priors().a()) / posteriorRate(from, to, timeCluster);
    }

    /** The lower end of the rate's 95% posterior interval. */
    public double rateLow(int from, int to, int timeCluster) {
        return quantile(lowQuantiles, count(from, to, timeCluster), 0.025) / posteriorRate(from, to, timeCluster);
    }

    /** The upper end of the rate's 95% posterior interval. */
    public double rateHigh(int from, int to, int timeCluster) {
        return quantile(highQuantiles, count(from, to, timeCluster), 0.975) / posteriorRate(from, to, timeCluster);
    }

    private double partsOf(int interval) {
        TimeAxis axis = model.counts().axis();
        double covered = observedOnly && axis.isPartlyCovered(interval) ? axis.coveredLength(interval) : 0;
        return covered > 0 ? axis.partsOfWhole() * covered / axis.wholeLength() : axis.parts(interval);
    }

    private double quantile(Map<Long, Double> known, long count, double probability) {
        return known.computeIfAbsent(
                count,
                sum -> GammaDistribution.of(sum + model.priors().a(), 1).inverseCumulativeProbability(probability));
    }

    private double posteriorRate(int from, int to, int timeCluster) {
        return exposure(from, to, timeCluster) + model.priors().b();
    }

    private int index(int from, int to, int timeCluster) {
        boolean swap = !model.counts().directed() && from > to;
        return ((timeCluster + 1) * groups.clusters() + (swap ? to : from)) * groups.clusters() + (swap ? from : to);
    }
}
