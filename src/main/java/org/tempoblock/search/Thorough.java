package org.tempoblock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.model.Axis;
import org.tempoblock.model.incremental.Problem;
import org.tempoblock.model.incremental.State;
import org.tempoblock.search.start.Acquaintances;

/**
 * The default strategy: independent starts that grow to the number of clusters that the data holds, then {@link
 * Recombination} of their results.
 */
final class Thorough {
    private static final int USUAL_STARTS = 16;

    /** So many starts are made two at a time, each pair sized by the best result before it. */
    private static final int GROWING_STARTS = 8;

    /** The rest are made so many at a time. */
    private static final int LATER_STARTS = 8;

    private static final int FEWEST_CLUSTERS = 8;

    /** The starts' part of the progress bar. */
    private static final double STARTS_SHARE = 0.2;

    private record Climbed(Attempt attempt, long work) {}

    private final Context context;
    private final Problem problem;
    private final Tracker tracker;
    private final Effort effort;
    private final Starts asked;
    private final int starts;

    Thorough(Context context) {
        this.context = context;
        problem = context.problem();
        tracker = context.tracker();
        effort = new Effort(context);
        asked = new Starts(problem, context.settings().init(), tracker);
        starts = context.restarts(USUAL_STARTS);
    }

    /** Returns a result no worse than the known one, and adds the independent starts to the attempts. */
    Candidate run(Candidate known, List<Attempt> attempts) {
        List<Candidate> found = new ArrayList<>(List.of(known));
        Size first = startSize(known);
        for (int made = 0; made < starts && mayStartMore(); ) {
            int before = made;
            made = Math.min(starts, made + (made < GROWING_STARTS ? 2 : LATER_STARTS));
            Size size = startSize(Candidate.best(found, problem.tolerance()));
            for (Optional<Climbed> climbed : context.workers().map(made - before, job -> start(size, before + job))) {
                climbed.ifPresent(start -> {
                    attempts.add(start.attempt());
                    found.add(start.attempt().end());
                    effort.spend(start.work());
                });
            }
            effort.show(STARTS_SHARE * made / starts);
        }
        Candidate best = new Recombination(context, effort, found).run(STARTS_SHARE);
        effort.show(1);
        noteLimits(first, Size.of(best.labelling()));
        return best;
    }

    /** A number of starts that the user named is always made. */
    private boolean mayStartMore() {
        return !tracker.stopped() && (context.settings().restarts() != null || effort.used() < 1.0 / 3);
    }

    /** Half as many clusters again as the best result has: measured, this ends higher than N/2 and U/2, and sooner. */
    private Size startSize(Candidate best) {
        Size size = Size.of(best.labelling());
        return allowed(
                Math.max(FEWEST_CLUSTERS, 1.5 * size.groups()), Math.max(FEWEST_CLUSTERS, 1.5 * size.timeClusters()));
    }

    /** More groups and fewer time clusters, or the reverse: the data often allows both, at much the same ICL. */
    private Size tilted(Size size, UniformRandomProvider random) {
        double tilt = StrictMath.pow(2, random.nextDouble(-1, 1));
        return allowed(Math.max(2, size.groups() * tilt), Math.max(2, size.timeClusters() / tilt));
    }

    private Size allowed(double groups, double timeClusters) {
        Size caps = Size.caps(problem, context.settings());
        return new Size((int) Math.min(caps.groups(), groups), (int) Math.min(caps.timeClusters(), timeClusters))
                .shrunkUntil(smaller -> smaller.fitsMemory(problem));
    }

    /** The starts take turns in where they begin and in whether the intervals settle first: data sets differ in both. */
    private Optional<Climbed> start(Size usual, int number) {
        if (tracker.stopped()) {
            return Optional.empty();
        }
        tracker.phase("Independent start " + (number + 1) + " of " + starts);
        UniformRandomProvider random = context.random(context.settings().extensions(), 0, number);
        Climber climber = new Climber(context, random, effort.mostForAJob());
        State state = climber.state;
        Size size = number < GROWING_STARTS / 2 ? usual : tilted(usual, random);
        if (number % 2 == 0) {
            state.load(asked.draw(size, random));
        } else {
            int[] everybody = IntStream.range(0, problem.items(Axis.NODES)).toArray();
            state.load(
                    Acquaintances.labels(problem.counts(), everybody, size.groups(), random),
                    Kicks.stretches(problem.items(Axis.INTERVALS), size.timeClusters()));
        }
        List<Double> curve = new ArrayList<>(List.of(state.icl()));
        climber.afterEachPass(() -> {
            curve.add(state.icl());
            tracker.reached(state);
        });
        if (number % 4 >= 2) {
            climber.climbOn(Axis.INTERVALS);
        }
        climber.climb();
        Attempt attempt = new Attempt(Strategy.THOROUGH, problem.model().activity(), Candidate.of(state), curve);
        return Optional.of(new Climbed(attempt, state.work()));
    }

    private void noteLimits(Size first, Size found) {
        Size paper = Size.paperStart(problem, context.settings());
        if (!paper.fitsMemory(problem) || !paper.fitsTime(problem)) {
            tracker.note(
                    "Starting from " + paper.text() + " would take too much memory or time, so the search started from "
                            + first.text() + " and added clusters wherever they raised the ICL.");
        }
        if (!found.oneMore().fitsMemory(problem)) {
            tracker.note(
                    "More clusters than these would take too much memory. A longer Δ or a shorter window needs less.");
        }
    }
}
