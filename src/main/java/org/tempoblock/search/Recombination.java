package org.tempoblock.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.SearchState;

/**
 * Improves a population of local optima in rounds. In a round each of the best few is repeatedly {@linkplain
 * Perturbations disturbed} and climbs again, and keeps what scores higher. Rounds end when several in a row gain
 * little. A round sees only what the last one left, so the number of threads cannot show in the result.
 */
final class Recombination {
    // Results with more clusters differ in more ways, so more of them are improved: a pair for so many clusters.
    private static final int CLUSTERS_PER_PAIR = 12;
    private static final int MOST_PAIRS = 4;

    /** Where a pass is so cheap that this much work pays for more pairs, they are added. Two members often end alike. */
    private static final long CHEAP_WORK = 250_000;

    private static final int MOST_MEMBERS = 16;

    // The work of one member in one round, and of the merges in one perturbation, in passes over all items.
    private static final int ROUND_PASSES = 8;
    private static final int MERGE_PASSES = 30;

    /** Ends a round on data so small that most perturbations have nothing to change. */
    private static final int MOST_TRIES_A_ROUND = 100;

    // The bounds on the rounds without headway that end the search.
    private static final int LEAST_PATIENCE = 3;
    private static final int MOST_PATIENCE = 20;

    /** Each such share of what the clusters explain, by which the best has left the starts behind, earns a round. */
    private static final double RISE_PER_ROUND = 0.003;

    // Among small groups one person can tip a whole group, and gains come in rare jumps. That earns more rounds,
    // as long as one pass of each adds up to no more than this work.
    private static final int SMALL_GROUP = 50;
    private static final int ROUNDS_FOR_SMALL_GROUPS = 6;
    private static final double PASS_WORK_TO_WAIT = 2_800_000;

    // Fewer will do when the starts leave little to hope for, and nothing has beaten them. Very large data
    // then gets none.
    private static final int PATIENCE_WITH_LITTLE_HOPE = 1;

    /** A rise of the best ICL by less than this share of what the clusters explain is no headway. */
    private static final double HEADWAY = 3e-4;

    private record Improved(ScoredLabelling member, long work) {}

    private final SearchContext context;
    private final ProgressTracker tracker;
    private final WorkBudget budget;
    private final double tolerance;
    private final boolean littleToHope;
    private final double secondBestStart;
    private List<ScoredLabelling> members;
    private final long passWork;

    Recombination(SearchContext context, WorkBudget budget, List<ScoredLabelling> members, boolean littleToHope) {
        this.context = context;
        this.budget = budget;
        tracker = context.tracker;
        tolerance = context.problem.tolerance();

        // The rounds are better spent on the few that can still win.
        List<ScoredLabelling> near = context.nearBest(members);
        this.members = ranked(near);
        this.littleToHope = littleToHope;
        secondBestStart = near.stream()
                .map(ScoredLabelling::icl)
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .findFirst()
                .orElse(this.members.get(0).icl());
        passWork = searchFromBest().measurePass();
    }

    /** Returns the best member. The progress bar stands at {@code shown} of the whole search. */
    ScoredLabelling run(double shown) {
        if (tracker.stopped()) {
            return members.get(0);
        }
        double mark = members.get(0).icl();

        int patience = !littleToHope ? patience() : budget.isForVeryLargeData() ? 0 : PATIENCE_WITH_LITTLE_HOPE;
        for (int round = 0; patience > 0 && !tracker.stopped(); round++) {
            if (budget.used() >= 1) {
                tracker.note(SearchNote.Remark.EFFORT_RAN_OUT);
                break;
            }
            tracker.phase("Recombining the best results, round " + (round + 1));

            work(round);
            patience--;
            if (members.get(0).icl() > mark + tolerance + HEADWAY * context.explained(mark)) {
                mark = members.get(0).icl();
                patience = patience();
            }
            budget.show(1 - (1 - shown) * Math.pow(0.85, round + 1.0));
        }
        if (tracker.stopped()) {
            return members.get(0);
        }
        // The best may have been handed in, or cut short by a job's limit.
        LocalSearch last = searchFromBest();
        last.polish();
        tracker.reached(last.state);
        return ScoredLabelling.best(List.of(members.get(0), ScoredLabelling.of(last.state)), tolerance);
    }

    /** The further the best has come from where the starts ended, the more rugged the data, and the longer the wait. */
    private int patience() {
        double best = members.get(0).icl();
        double ruggedness = (best - secondBestStart) / (tolerance + context.explained(best));
        Partition groups = members.get(0).labelling().groups();
        double rounds = ruggedness / RISE_PER_ROUND
                + (groups.items() < SMALL_GROUP * groups.clusters()
                        ? Math.min(ROUNDS_FOR_SMALL_GROUPS, PASS_WORK_TO_WAIT / passWork)
                        : 0);
        return (int) Math.max(LEAST_PATIENCE, Math.min(MOST_PATIENCE, rounds));
    }

    private LocalSearch searchFromBest() {
        LocalSearch local =
                new LocalSearch(context, context.random(context.settings.extensions(), 1), budget.mostForAJob());
        local.state.load(members.get(0).labelling());
        return local;
    }

    private void work(int round) {
        ClusterCounts size = ClusterCounts.of(members.get(0).labelling());
        long pairs = Math.max(CHEAP_WORK / passWork, (size.groups() + size.timeClusters()) / CLUSTERS_PER_PAIR);
        int working = (int) Math.max(2, Math.min(members.size(), 2 * Math.min(MOST_PAIRS, pairs)));
        long allowance = Math.min(ROUND_PASSES * passWork, budget.mostForAJob() / working);
        // A perturbation may double the clusters of an axis.
        double bytes = 4 * size.bytes(context.problem);
        List<ScoredLabelling> next = new ArrayList<>();
        for (Improved improved : context.jobs.map(working, bytes, rank -> improve(round, rank, allowance))) {
            next.add(improved.member());
            budget.spend(improved.work());
        }
        next.addAll(members.subList(Math.min(working, members.size()), members.size()));
        members = ranked(next);
    }

    private Improved improve(int round, int rank, long allowance) {
        ScoredLabelling member = members.get(rank % members.size());
        if (tracker.stopped()) {
            return new Improved(member, 0);
        }
        UniformRandomProvider random = context.random(context.settings.extensions(), 2, round, rank);
        LocalSearch local = new LocalSearch(context, random, budget.mostForAJob());
        SearchState state = local.state;
        for (int tried = 0; tried < MOST_TRIES_A_ROUND && state.work() < allowance && !tracker.stopped(); tried++) {
            local.disturbs(member.icl());
            Perturbations.Choice choice = Perturbations.Choice.draw(random);
            ScoredLabelling donor =
                    members.get((rank + 1 + random.nextInt(Math.max(1, members.size() - 1))) % members.size());
            // Adopting a whole axis often leads back to the donor, and copies of it would crowd out the other members.
            double toBeat =
                    choice.kind() == Perturbations.Kind.ADOPT_AXIS ? Math.max(member.icl(), donor.icl()) : member.icl();
            if (new Perturbations(local, member.labelling(), choice.axis(), MERGE_PASSES * passWork)
                            .apply(choice.kind(), donor.labelling())
                    && local.climbWithinBounds(toBeat)
                    && state.icl() > toBeat + tolerance) {
                member = ScoredLabelling.of(state);
            }
            tracker.reached(member);
        }
        return new Improved(member, state.work());
    }

    /** Returns the best few, best first. Equal scores are taken for copies, and only the first of them stays. */
    private List<ScoredLabelling> ranked(List<ScoredLabelling> candidates) {
        List<ScoredLabelling> rest = new ArrayList<>(candidates);
        List<ScoredLabelling> ranked = new ArrayList<>();
        while (!rest.isEmpty() && ranked.size() < MOST_MEMBERS) {
            ScoredLabelling best = ScoredLabelling.best(rest, tolerance);
            rest.removeIf(other -> other.icl() > best.icl() - tolerance);
            ranked.add(best);
        }
        return ranked;
    }
}
