package org.tempoblock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.model.Axis;
import org.tempoblock.model.incremental.Problem;
import org.tempoblock.model.incremental.State;

/** Repeats exchange and merge from several starts until neither helps. */
final class Thorough {
    private final Context context;

    Thorough(Context context) {
        this.context = context;
    }

    /** Returns the best of the known candidates and its own, and adds its independent starts to the attempts. */
    Candidate run(List<Candidate> known, List<Attempt> attempts) {
        Problem problem = context.problem();
        Size size = Size.paperStart(problem, context.settings()).shrunkUntil(s -> s.passWork(problem) < 2e7);
        Starts starts = new Starts(problem, context.settings().init(), size, context.tracker());
        int restarts = context.restarts(10);
        List<Candidate> all = new ArrayList<>(known);
        context.tracker().phase("Independent starts");
        context.workers().map(restarts, job -> attempt(starts, job, restarts)).stream()
                .flatMap(Optional::stream)
                .forEach(attempt -> {
                    attempts.add(attempt);
                    all.add(attempt.end());
                });
        return Candidate.best(all, problem.tolerance());
    }

    private Optional<Attempt> attempt(Starts starts, int job, int restarts) {
        if (context.tracker().stopped()) {
            return Optional.empty();
        }
        UniformRandomProvider random = context.random(context.settings().extensions(), job);
        State state = State.of(context.problem(), starts.draw(random));
        List<Double> curve = new ArrayList<>();
        Greedy greedy = new Greedy(state, random, context.tracker(), () -> {
            curve.add(state.icl());
            context.tracker().reached(state);
        });
        do {
            greedy.exchange(Axis.values());
        } while (greedy.merge(Axis.values()));
        context.tracker().advance(context.share() / restarts);
        return Optional.of(
                new Attempt(Strategy.THOROUGH, context.problem().model().activity(), Candidate.of(state), curve));
    }
}
