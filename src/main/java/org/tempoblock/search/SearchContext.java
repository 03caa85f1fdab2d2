package org.tempoblock.search;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.Priors;
import org.tempoblock.model.incremental.IndexedModel;
import org.tempoblock.model.incremental.SearchState;

/** What the search of one model works with. */
final class SearchContext {
    /** A result that lacks this share of what the best one explains has little to give to recombination. */
    private static final double FAR_BELOW = 0.05;

    final IndexedModel problem;
    final SearchSettings settings;
    final ParallelJobs jobs;
    final ProgressTracker tracker;
    final ClusterBounds bounds;

    /** This search's part of the progress bar. */
    final double share;

    /** The labels to fall back on: as few clusters as are allowed, drawn without a look at the data. */
    final ScoredLabelling structureless;

    SearchContext(
            IndexedModel problem, SearchSettings settings, ParallelJobs jobs, ProgressTracker tracker, double share) {
        this.problem = problem;
        this.settings = settings;
        this.jobs = jobs;
        this.tracker = tracker;
        this.share = share;
        bounds = ClusterBounds.of(problem, settings);
        structureless = score(bounds.filledUp(new Labelling(
                Partition.single(problem.items(ClusterAxis.PEOPLE)),
                Partition.single(problem.items(ClusterAxis.INTERVALS)))));
    }

    SearchContext with(Priors priors) {
        return new SearchContext(problem.with(priors, problem.model().activity()), settings, jobs, tracker, share);
    }

    /** The same, for a search that does not move the progress bar. */
    SearchContext pilot() {
        return new SearchContext(problem, settings, jobs, tracker, 0);
    }

    ScoredLabelling score(Labelling labelling) {
        return new ScoredLabelling(labelling, SearchState.of(problem, labelling).icl());
    }

    /** Returns how much of an ICL is owed to the clusters. Gains are judged large or small against this. */
    double explained(double icl) {
        return Math.max(0, icl - structureless.icl());
    }

    double farBelow(double best) {
        return best - FAR_BELOW * explained(best);
    }

    /** Leaves out the results that are far below the best of them. */
    List<ScoredLabelling> nearBest(List<ScoredLabelling> results) {
        double least =
                farBelow(ScoredLabelling.best(results, problem.tolerance()).icl()) - problem.tolerance();
        return results.stream().filter(result -> result.icl() >= least).toList();
    }

    /** The random numbers of one job, fixed by the seed and by numbers that name the job. */
    UniformRandomProvider random(int... job) {
        long seed = settings.seed();
        for (int part : job) {
            seed = RandomSource.SPLIT_MIX_64.create(seed).nextLong() + part;
        }
        return RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
    }

    int restarts(int usual) {
        Integer asked = settings.restarts();
        return asked == null ? usual : asked;
    }
}
