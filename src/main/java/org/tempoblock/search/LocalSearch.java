package org.tempoblock.search;

import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.incremental.MergeGains;
import org.tempoblock.model.incremental.SearchState;
import org.tempoblock.search.ItemExchange.Pass;

/**
 * Thorough's climb to a local optimum, for one job.
 *
 * <p>A sweep is one {@linkplain ItemExchange pass} over all items, and then passes over the disturbed ones for as long
 * as they gain. The first sweep of a climb tries every cluster, and so does every third after it; the others try only
 * rivals. When a sweep gains little, the {@linkplain SuggestedMerges suggested merges} are made. The climb ends when
 * there are none. A start still owes a sweep with every cluster then, which after a perturbation would seldom pay.
 */
final class LocalSearch {
    /** A gain below this share of what the clusters explain is not worth another pass. */
    private static final double NEGLIGIBLE = 3e-4;

    private static final int SWEEPS_PER_FULL_SWEEP = 3;

    final SearchState state;
    final UniformRandomProvider random;

    private final SearchContext context;
    private final ProgressTracker tracker;
    private final GreedySteps greedy;
    private final long mostWork;
    private final ItemExchange people;
    private final ItemExchange intervals;
    private final BooleanSupplier spent = this::spent;
    private Runnable afterSweep = () -> {};

    /** The score of the result that is being disturbed, or NaN in a start. */
    private double disturbedIcl = Double.NaN;

    LocalSearch(SearchContext context, UniformRandomProvider random, long mostWork) {
        this.context = context;
        this.random = random;
        this.mostWork = mostWork;
        state = new SearchState(context.problem);
        tracker = context.tracker;
        greedy = new GreedySteps(context, state, random, () -> {});
        double[] changedByPerson = new double[context.problem.items(ClusterAxis.PEOPLE)];
        double[] changedByInterval = new double[context.problem.items(ClusterAxis.INTERVALS)];
        people = new ItemExchange(context, state, ClusterAxis.PEOPLE, changedByPerson, changedByInterval);
        intervals = new ItemExchange(context, state, ClusterAxis.INTERVALS, changedByPerson, changedByInterval);
    }

    void afterEachSweep(Runnable action) {
        afterSweep = action;
    }

    /** The climbs that follow set out from a perturbation of a result with this score. They end if they come back to it. */
    void disturbs(double icl) {
        disturbedIcl = icl;
    }

    /** Whether the job's work is used up or the search was stopped. */
    boolean spent() {
        return state.work() > mostWork || tracker.stopped();
    }

    /** Climbs on the given axes, while any other stays as it is. */
    void climb(ClusterAxis... axes) {
        climbTowards(Double.NEGATIVE_INFINITY, axes);
    }

    /**
     * Climbs from a state with any number of clusters, and gives up once the gains are too small to reach a score.
     * Surplus clusters settle before any is merged away. Returns false if a stop left the state out of bounds.
     */
    boolean climbWithinBounds(double target) {
        ClusterBounds bounds = context.bounds;
        if (!isWithinBounds()) {
            state.load(bounds.filledUp(state.labelling()));
        }
        climbTowards(target, ClusterAxis.values());
        if (!isWithinBounds()) {
            mergeDownTo(ClusterAxis.PEOPLE, bounds.most().groups());
            mergeDownTo(ClusterAxis.INTERVALS, bounds.most().timeClusters());
            climbTowards(target, ClusterAxis.values());
        }
        return isWithinBounds();
    }

    /** Climbs without any shortcut, until no move and no merge gains at all or the job's work is used up. */
    void polish() {
        while (!spent() && (sweep(Pass.ALL_ITEMS_ALL_CLUSTERS, 0, ClusterAxis.values()) > 0 || mergeBestPairs())) {
            afterSweep.run();
        }
    }

    /** Judges every pair of clusters, and joins the best for as long as that gains. Returns whether any did. */
    boolean mergeBestPairs() {
        boolean groups = greedy.merge(ClusterAxis.PEOPLE);
        return greedy.merge(ClusterAxis.INTERVALS) || groups;
    }

    /** Applies the best merges, helpful or not, until at most so many clusters are left or the search is stopped. */
    void mergeDownTo(ClusterAxis axis, int clusters) {
        MergeGains merges = state.merges(axis);
        while (state.clusters(axis) > clusters && !tracker.stopped() && merges.prepare(tracker::stopped)) {
            MergeGains.BestMerge best = merges.best(context.problem.tolerance());
            merges.merge(best.from(), best.into());
        }
    }

    /** A gain that is not worth another pass, at a score. */
    double negligibleGain(double icl) {
        return NEGLIGIBLE * context.explained(icl);
    }

    boolean isWithinBounds() {
        return context.bounds.holds(ClusterCounts.of(state));
    }

    /** Makes one pass over all items and clusters, and returns the work that it took. */
    long measurePass() {
        long before = state.work();
        pass(Pass.ALL_ITEMS_ALL_CLUSTERS, ClusterAxis.values());
        return Math.max(1, state.work() - before);
    }

    /** Climbs, and gives up once the gains are too small to reach a score. */
    void climbTowards(double target, ClusterAxis... axes) {
        for (int sweeps = 0; !spent(); sweeps++) {
            boolean full = sweeps % SWEEPS_PER_FULL_SWEEP == 0;
            double negligible = negligibleGain(Math.max(target, state.icl()));
            double gain = sweep(full ? Pass.ALL_ITEMS_ALL_CLUSTERS : Pass.ALL_ITEMS_RIVALS, negligible, axes);
            afterSweep.run();
            if (Math.abs(state.icl() - disturbedIcl) < context.problem.tolerance()) {
                break;
            }
            // Gains shrink quickly from sweep to sweep, so the last is a fair guess at all that is still to come.
            boolean hopeless = state.icl() + gain < target;
            if ((gain <= negligible || hopeless) && !mergeSuggested(axes)) {
                if (full || hopeless || !Double.isNaN(disturbedIcl)) {
                    break;
                }
                sweeps = -1;
            }
        }
        afterSweep.run();
    }

    private double sweep(Pass first, double negligible, ClusterAxis[] axes) {
        double gain = pass(first, axes);
        for (double last = gain; last > negligible; gain += last) {
            last = pass(Pass.DISTURBED_ITEMS_RIVALS, axes);
        }
        return gain;
    }

    private double pass(Pass pass, ClusterAxis[] axes) {
        int first = random.nextInt(axes.length);
        double gain = 0;
        for (int turn = 0; turn < axes.length; turn++) {
            gain += exchange(axes[(first + turn) % axes.length]).pass(pass, random, spent);
        }
        return gain;
    }

    private boolean mergeSuggested(ClusterAxis[] axes) {
        boolean merged = false;
        for (ClusterAxis axis : axes) {
            int fewest = context.bounds.fewest().on(axis);
            merged |= new SuggestedMerges(state, axis, exchange(axis), fewest).apply(spent);
        }
        return merged;
    }

    private ItemExchange exchange(ClusterAxis axis) {
        return axis == ClusterAxis.PEOPLE ? people : intervals;
    }
}
