package org.tempoblock.analysis.checks;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.tempoblock.analysis.Analysis;
import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.support.SupportedLevel;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.search.ParallelJobs;
import org.tempoblock.search.SearchMonitor;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.stays.StaySource;
import org.tempoblock.stays.Stays;

/**
 * Fits data for the checks. The data and every copy get the same settings and seed, and no Search longer, so that none
 * gets more effort than another.
 */
public final class Refitter {
    /** About the memory that making and fitting a copy takes for each of its rows. */
    private static final long BYTES_PER_ROW = 400;

    /** Copies are fitted side by side only as far as they take no more than this between them. */
    private static final long MOST_BYTES_SIDE_BY_SIDE = 400_000_000;

    final Dataset dataset;
    final FitSettings asked;
    private final int threads;
    private final Runnable onFitBegun;
    final BooleanSupplier stop;

    Refitter(Dataset dataset, FitSettings asked, int threads, Runnable onFitBegun, BooleanSupplier stop) {
        this.dataset = dataset;
        this.asked = asked.with(asked.search().with(SearchSettings.LONGER, 0));
        this.threads = threads;
        this.onFitBegun = onFitBegun;
        this.stop = stop;
    }

    Fit fit(Dataset data, Binning binning) {
        return fit(Counts.of(data, binning), asked.with(binning));
    }

    /**
     * Does so many jobs side by side, and returns their results by number. That keeps the threads busier than one fit after
     * another can. Each job is given a refitter with its share of the threads.
     */
    <T> List<T> sideBySide(int jobs, BiFunction<Refitter, Integer, T> job) {
        long bytes = Math.min(MOST_BYTES_SIDE_BY_SIDE, Runtime.getRuntime().maxMemory() / 4);
        int atOnce = (int) Math.max(
                1,
                Math.min(
                        Math.min(jobs, threads),
                        bytes / (BYTES_PER_ROW * dataset.log().rows())));
        AtomicBoolean failed = new AtomicBoolean();
        Refitter share =
                new Refitter(dataset, asked, threads / atOnce, onFitBegun, () -> failed.get() || stop.getAsBoolean());
        try (ParallelJobs parallel = new ParallelJobs(atOnce, () -> failed.set(true))) {
            return parallel.map(jobs, 1, number -> job.apply(share, number));
        }
    }

    /** Parts and copies of the data are all judged under the rule that was picked for the data itself. */
    StaySource staysAsPicked(Stays ofData) {
        return new StaySource(ofData.rule(), asked.stays().stated());
    }

    Fit fit(Counts counts, FitSettings settings) {
        return fit(counts, settings, false);
    }

    /** The evidence for clusters after a brief search. A longer one would spend most of its time on arranging a copy's noise. */
    SupportedLevel weigh(Counts counts, FitSettings settings) {
        return fit(counts, settings, true).supported();
    }

    /** Throws a {@link CancellationException} once a stop is requested, because a part of a check proves nothing. */
    private Fit fit(Counts counts, FitSettings settings, boolean brief) {
        onFitBegun.run();
        SearchMonitor monitor = new SearchMonitor() {
            @Override
            public boolean stopRequested() {
                return stop.getAsBoolean();
            }
        };
        Fit fit = Analysis.run(counts, settings, threads, monitor, brief).found();
        checkStop();
        return fit;
    }

    void checkStop() {
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
