package org.tempoblock.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tempoblock.model.BlockModel;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.PriorSettings;
import org.tempoblock.model.incremental.IndexedModel;

/** Looks for the labelling with the highest ICL. The settings alone fix the outcome, whatever the number of threads. */
public final class Search {
    /**
     * Thorough gives up on a model whose first starts end below the leading model's by this share of the ICL, and by twice as much as
     * the leader has since risen.
     */
    private static final double SHARE_BEHIND_TO_DROP_A_MODEL = 0.01;

    private final SearchSettings settings;
    private final int threads;
    private final SearchMonitor monitor;
    private final boolean brief;

    public Search(SearchSettings settings, int threads, SearchMonitor monitor) {
        this(settings, threads, monitor, false);
    }

    /** In a brief search Thorough makes only its first starts, one of each kind, and does not recombine them. */
    public Search(SearchSettings settings, int threads, SearchMonitor monitor, boolean brief) {
        this.brief = brief;
        this.settings = settings;
        this.threads = threads;
        this.monitor = monitor;
    }

    /** Searches models whose priors are given in full. */
    public SearchOutcome run(List<BlockModel> models) {
        return run(models, PriorSettings.fixedAt(models.get(0).priors()));
    }

    /**
     * Searches each model of the same counts, and keeps the best of all. Priors that are automatic begin at the model's.
     * Extensions are left to {@link #extend}.
     */
    public SearchOutcome run(List<BlockModel> models, PriorSettings asked) {
        ProgressTracker tracker = new ProgressTracker(monitor);
        PriorSearch priors = new PriorSearch(asked);
        try (ParallelJobs jobs = new ParallelJobs(threads, tracker::stop)) {
            List<ModelOutcome> known = new ArrayList<>();
            for (BlockModel model : models) {
                IndexedModel problem = known.isEmpty()
                        ? new IndexedModel(model)
                        : known.get(0).context().problem.with(model.priors(), model.activity());
                known.add(priors.prepare(new SearchContext(problem, settings, jobs, tracker, 1.0 / models.size())));
            }
            List<FinishedStart> starts = new ArrayList<>();
            List<ModelOutcome> outcomes =
                    settings.strategy() == Strategy.THOROUGH ? thorough(known, starts) : paper(known, asked, starts);
            return outcome(priors.adjust(best(outcomes)), starts, tracker);
        }
    }

    /** Goes on from a labelling with Thorough. The settings' number of extensions picks fresh random numbers. */
    public SearchOutcome extend(BlockModel model, PriorSettings asked, Labelling from) {
        ProgressTracker tracker = new ProgressTracker(monitor);
        try (ParallelJobs jobs = new ParallelJobs(threads, tracker::stop)) {
            SearchContext context = new SearchContext(new IndexedModel(model), settings, jobs, tracker, 1);
            ThoroughSearch search = new ThoroughSearch(context, context.score(from));
            ModelOutcome found = new PriorSearch(asked).adjust(search.finish());
            return outcome(found, search.finishedStarts(), tracker);
        }
    }

    private List<ModelOutcome> thorough(List<ModelOutcome> known, List<FinishedStart> starts) {
        List<ThoroughSearch> searches = new ArrayList<>();
        for (ModelOutcome model : known) {
            searches.add(new ThoroughSearch(model.context(), model.best()));
            searches.get(searches.size() - 1).explore();
        }
        // The model that leads has the first call on the effort that is left.
        List<ThoroughSearch> ranked = searches.stream()
                .sorted(Comparator.comparingDouble(search -> -search.bestIcl()))
                .toList();
        List<ModelOutcome> outcomes = brief ? List.of(ranked.get(0).reached()) : finishThoseInReach(ranked);
        searches.forEach(search -> starts.addAll(search.finishedStarts()));
        return outcomes;
    }

    private static List<ModelOutcome> finishThoseInReach(List<ThoroughSearch> ranked) {
        double leader = ranked.get(0).bestIcl();
        List<ModelOutcome> outcomes = new ArrayList<>(List.of(ranked.get(0).finish()));
        double reach = Math.max(
                SHARE_BEHIND_TO_DROP_A_MODEL * Math.abs(leader),
                2 * (ranked.get(0).bestIcl() - leader));
        for (ThoroughSearch search : ranked.subList(1, ranked.size())) {
            if (search.bestIcl() >= leader - reach) {
                outcomes.add(search.finish());
            }
        }
        return outcomes;
    }

    private static List<ModelOutcome> paper(List<ModelOutcome> known, PriorSettings asked, List<FinishedStart> starts) {
        List<ModelOutcome> outcomes = new ArrayList<>();
        for (ModelOutcome model : known) {
            SearchContext context = model.context();
            for (FinishedStart start : new PaperSearch(context).run()) {
                starts.add(start);
                outcomes.add(new ModelOutcome(context, start.end()));
            }
            if (context.tracker.sawStop() || asked.anyAutomatic()) {
                // Starts may be worse than a pilot's labels or, when cut short, than no clusters. There may be no start
                // yet.
                context.tracker.reached(model.best());
                outcomes.add(model);
            }
        }
        return outcomes;
    }

    private static ModelOutcome best(List<ModelOutcome> outcomes) {
        return outcomes.stream()
                .reduce((kept, other) -> other.best().icl()
                                > kept.best().icl() + kept.context().problem.tolerance()
                        ? other
                        : kept)
                .orElseThrow();
    }

    private static SearchOutcome outcome(ModelOutcome kept, List<FinishedStart> starts, ProgressTracker tracker) {
        tracker.finish(kept.best());
        Labelling labelling = kept.best().labelling();
        return new SearchOutcome(
                kept.context().problem,
                labelling,
                starts.stream().map(start -> start.comparedWith(labelling)).toList(),
                tracker.notes(),
                tracker.sawStop());
    }
}
