package org.tempoblock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.model.incremental.IndexedModel;
import org.tempoblock.search.ThoroughStarts.MadeStart;
import org.tempoblock.search.ThoroughStarts.StartKind;

/**
 * The default strategy: {@linkplain ThoroughStarts independent starts}, then {@link Recombination} of their results.
 *
 * <p>Starts are made two at a time, each pair sized by the best result before it, so that they grow to the number of
 * clusters that the data holds. Every kind of start is made once. After that, one of each pair is of the kind that has
 * done best, and the other takes the kinds in turn.
 */
final class ThoroughSearch {
    private static final int USUAL_STARTS = 12;
    private static final int PILOT_STARTS = 4;
    private static final List<StartKind> KINDS = List.of(StartKind.values());
    private static final int FEWEST_CLUSTERS = 8;

    /** The starts' part of the progress bar. */
    private static final double STARTS_SHARE = 0.3;

    /** No more starts are made once this share of the limit of effort is spent. */
    private static final double STARTS_EFFORT = 0.5;

    private static final int AGREEING_STARTS = 8;

    /** The more items there are, the less likely are two starts to end with exactly the same labels by chance. */
    private static final int AGREEING_STARTS_ON_VERY_LARGE_DATA = 3;

    private final SearchContext context;
    private final IndexedModel problem;
    private final ProgressTracker tracker;
    private final WorkBudget budget;
    private final ThoroughStarts starts;
    private final int wanted;
    private final List<ScoredLabelling> found = new ArrayList<>();
    private final List<FinishedStart> finished = new ArrayList<>();
    private ScoredLabelling best;
    private StartKind bestKind = StartKind.AS_SET;
    private double bestStart = Double.NEGATIVE_INFINITY;
    private int made;

    /** The result will be no worse than the known one. */
    ThoroughSearch(SearchContext context, ScoredLabelling known) {
        this.context = context;
        problem = context.problem;
        tracker = context.tracker;
        budget = new WorkBudget(context);
        starts = new ThoroughStarts(context, budget.mostForAJob());
        wanted = context.restarts(USUAL_STARTS);
        best = known;
        found.add(known);
        tracker.reached(known);
    }

    /** Makes the first few starts, and returns the best result so far. */
    ScoredLabelling pilot() {
        return makeStarts(PILOT_STARTS);
    }

    /** Makes one start of each kind. */
    void explore() {
        makeStarts(KINDS.size());
    }

    double bestIcl() {
        return best.icl();
    }

    private ScoredLabelling makeStarts(int count) {
        // The first few starts are always made, and so is any number that the user named.
        while (made < Math.min(wanted, count)
                && !tracker.stopped()
                && (made < PILOT_STARTS || context.settings.restarts() != null || moreStartsMayPay())) {
            startPair();
        }
        return best;
    }

    /** Makes the remaining starts, recombines them all, and returns the best result. */
    ModelOutcome finish() {
        makeStarts(wanted);
        best = new Recombination(context, budget, found, startsAgree() || visitsLeadByFar()).run(STARTS_SHARE);
        budget.show(1);
        noteLimits();
        return reached();
    }

    ModelOutcome reached() {
        return new ModelOutcome(context, best);
    }

    List<FinishedStart> finishedStarts() {
        return finished;
    }

    private boolean moreStartsMayPay() {
        return budget.used() < STARTS_EFFORT && !visitsLeadByFar() && !(budget.isForVeryLargeData() && startsAgree());
    }

    /** A second start by visits would end much as the first did, and no other kind comes near it. */
    private boolean visitsLeadByFar() {
        return bestKind == StartKind.VISITS
                && made >= KINDS.size()
                && context.nearBest(found).size() == 1;
    }

    /** Whether so many starts have reached the best score by themselves that little more can be hoped for. */
    private boolean startsAgree() {
        long agreeing = found.stream()
                .filter(end -> end.icl() > best.icl() - problem.tolerance())
                .count();
        return agreeing >= (budget.isForVeryLargeData() ? AGREEING_STARTS_ON_VERY_LARGE_DATA : AGREEING_STARTS);
    }

    private void startPair() {
        int first = made;
        made = Math.min(wanted, made + 2);
        // One and a half times the best result's clusters ends higher than the paper's N/2 and U/2, and sooner.
        ClusterCounts now = ClusterCounts.of(best.labelling());
        ClusterCounts size = allowed(
                Math.max(FEWEST_CLUSTERS, 1.5 * now.groups()), Math.max(FEWEST_CLUSTERS, 1.5 * now.timeClusters()));
        for (Optional<MadeStart> outcome :
                context.jobs.map(made - first, 4 * size.bytes(problem), job -> start(first + job, size))) {
            outcome.ifPresent(this::keep);
        }
        best = ScoredLabelling.best(found, problem.tolerance());
        budget.show(STARTS_SHARE * made / wanted);
    }

    private Optional<MadeStart> start(int number, ClusterCounts size) {
        tracker.phase("Independent start " + (number + 1) + " of " + wanted);
        UniformRandomProvider random = context.random(context.settings.extensions(), 0, number);
        if (number < KINDS.size()) {
            return starts.make(KINDS.get(number), size, best.icl(), random);
        }
        StartKind kind = number % 2 == 0 ? bestKind : KINDS.get((number - KINDS.size()) / 2 % KINDS.size());

        // Data often allows more groups and fewer time clusters, or the reverse, at much the same ICL.
        double tilt = StrictMath.pow(2, random.nextDouble(-1, 1));
        return starts.make(
                kind,
                allowed(Math.max(2, size.groups() * tilt), Math.max(2, size.timeClusters() / tilt)),
                best.icl(),
                random);
    }

    private void keep(MadeStart outcome) {
        ScoredLabelling end = outcome.start().end();
        finished.add(outcome.start());
        found.add(end);
        tracker.reached(end);
        budget.spend(outcome.work());
        if (end.icl() > bestStart + problem.tolerance()) {
            bestStart = end.icl();
            bestKind = outcome.kind();
        }
    }

    private ClusterCounts allowed(double groups, double timeClusters) {
        return context.bounds.shrink(
                context.bounds.nearest(groups, timeClusters), smaller -> smaller.isManageable(problem));
    }

    private void noteLimits() {
        ClusterCounts paper = context.bounds.paperStart(context.settings);
        if (!paper.fitsMemory(problem) || !paper.fitsTime(problem)) {
            tracker.note(new SearchNote.SmallerStart(paper, null));
        }
        if (!ClusterCounts.of(best.labelling()).oneMore().isManageable(problem)) {
            tracker.note(SearchNote.Remark.NO_MORE_CLUSTERS_FIT);
        }
    }
}
