package org.tempoblock.search;

import java.util.ArrayList;
import java.util.List;
import org.tempoblock.model.Axis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Model;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.Problem;
import org.tempoblock.model.incremental.State;

/** Looks for the labelling with the highest ICL. The settings alone fix the outcome, whatever the number of threads. */
public final class Search {
    private record Found(Problem problem, Candidate best) {}

    private final SearchSettings settings;
    private final int threads;
    private final Monitor monitor;

    public Search(SearchSettings settings, int threads, Monitor monitor) {
        this.settings = settings;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Searches each model of the same counts, and keeps the best of all. Extensions are left to {@link #extend}. */
    public Outcome run(List<Model> models) {
        Tracker tracker = new Tracker(monitor);
        List<Attempt> attempts = new ArrayList<>();
        try (Workers workers = new Workers(threads, tracker)) {
            Found kept = search(models.get(0), workers, tracker, 1.0 / models.size(), attempts);
            for (Model model : models.subList(1, models.size())) {
                Found found = tracker.stopped() ? kept : search(model, workers, tracker, 1.0 / models.size(), attempts);
                kept = found.best().icl() > kept.best().icl() + kept.problem().tolerance() ? found : kept;
            }
            return outcome(kept, attempts, tracker);
        }
    }

    /** Goes on from a labelling with Thorough. The settings' number of extensions picks fresh random numbers. */
    public Outcome extend(Model model, Labelling from) {
        Tracker tracker = new Tracker(monitor);
        Problem problem = new Problem(model);
        State state = State.of(problem, from);
        tracker.reached(state);
        List<Attempt> attempts = new ArrayList<>();
        try (Workers workers = new Workers(threads, tracker)) {
            Thorough thorough = new Thorough(new Context(problem, settings, workers, tracker, 1));
            return outcome(new Found(problem, thorough.run(Candidate.of(state), attempts)), attempts, tracker);
        }
    }

    private Found search(Model model, Workers workers, Tracker tracker, double share, List<Attempt> attempts) {
        Problem problem = new Problem(model);
        Context context = new Context(problem, settings, workers, tracker, share);
        List<Candidate> ends = new ArrayList<>();
        if (settings.strategy() == Strategy.THOROUGH) {
            ends.add(new Thorough(context).run(structureless(context), attempts));
        } else {
            for (Attempt attempt : new PaperSearch(context).run()) {
                attempts.add(attempt);
                ends.add(attempt.end());
            }
            if (tracker.sawStop()) {
                // Starts that were cut short may be worse than no clusters at all, and there may be no start yet.
                ends.add(structureless(context));
            }
        }
        return new Found(problem, Candidate.best(ends, problem.tolerance()));
    }

    private static Candidate structureless(Context context) {
        Problem problem = context.problem();
        State state = State.of(
                problem,
                new Labelling(
                        Partition.single(problem.items(Axis.NODES)), Partition.single(problem.items(Axis.INTERVALS))));
        context.tracker().reached(state);
        return Candidate.of(state);
    }

    private static Outcome outcome(Found kept, List<Attempt> attempts, Tracker tracker) {
        tracker.finish();
        Labelling labelling = kept.best().labelling();
        return new Outcome(
                kept.problem(),
                labelling,
                attempts.stream()
                        .map(attempt -> attempt.comparedWith(labelling))
                        .toList(),
                tracker.notes(),
                tracker.sawStop());
    }
}
