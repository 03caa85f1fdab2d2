package org.tempoblock.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tempoblock.analysis.support.SupportedLevel;
import org.tempoblock.counts.Counts;
import org.tempoblock.message.InputException;
import org.tempoblock.model.BlockModel;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Icl;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.RatePriorFit;
import org.tempoblock.search.Search;
import org.tempoblock.search.SearchMonitor;
import org.tempoblock.search.SearchNote;
import org.tempoblock.search.SearchOutcome;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.search.Strategy;

/** Fits the model. All calls block until the search ends or the monitor stops it, and then return the best so far. */
public final class Analysis {
    /** How long ordering the clusters may go on after a stop. */
    private static final long GRACE_NANOS = 300_000_000;

    private Analysis() {}

    /** Fits counts that were made with the settings' binning. */
    public static Result run(Counts counts, FitSettings settings, int threads, SearchMonitor monitor) {
        return run(counts, settings, threads, monitor, false);
    }

    /** In a brief search Thorough ends after its first starts, which is enough to weigh the evidence for any clusters at all. */
    public static Result run(Counts counts, FitSettings settings, int threads, SearchMonitor monitor, boolean brief) {
        if (!counts.binning().equals(settings.binning())) {
            throw new IllegalArgumentException("the counts were made with another binning");
        }
        if (threads < 1) {
            throw new InputException("The number of threads must be at least 1.");
        }
        settings.stays().checkSuits(counts.axis().clock());
        long began = System.nanoTime();
        int extensions = settings.search().extensions();
        FitSettings first = settings.with(settings.search().with(SearchSettings.LONGER, 0));
        List<BlockModel> models = settings.correction().candidates().stream()
                .map(activity -> new BlockModel(counts, RatePriorFit.first(settings.priors()), activity))
                .toList();
        SearchOutcome outcome = new Search(first.search(), threads, monitor, brief).run(models, settings.priors());
        Fit found = finish(settings, outcome, secondsSince(began), monitor);
        Result result = new Result(first, found, Presentation.plain(Detail.full(found)));
        for (int round = 0; round < extensions && !result.found().search().stoppedEarly(); round++) {
            result = searchLonger(counts, result, threads, monitor);
        }
        return result;
    }

    /**
     * Goes on from a result with Thorough, and never returns a lower ICL. The settings keep their strategy and count one more
     * extension, so that {@link #run}  repeats the whole. The names and the periods for movers carry over.
     */
    public static Result searchLonger(Counts counts, Result before, int threads, SearchMonitor monitor) {
        long began = System.nanoTime();
        SearchSettings search = before.asked().search();
        FitSettings asked = before.asked().with(search.with(SearchSettings.LONGER, search.extensions() + 1));
        FullFit reached = before.found().full();
        SearchOutcome outcome = new Search(
                        asked.search().with(SearchSettings.STRATEGY, Strategy.THOROUGH), threads, monitor)
                .extend(reached.model(counts), asked.priors(), reached.labelling());
        Fit more = finish(asked, outcome, secondsSince(began), monitor);
        Fit found =
                new Fit(more.full(), more.supported(), before.found().search().followedBy(more.search()), List.of());
        return new Result(
                asked,
                found,
                before.shown()
                        .at(Detail.full(found))
                        .with(NameTransfer.between(
                                before.found(), found, before.shown().names())));
    }

    /** Orders the clusters and finds which hold. */
    private static Fit finish(FitSettings asked, SearchOutcome outcome, double seconds, SearchMonitor monitor) {
        BlockModel model = outcome.problem().model();
        Labelling found = new Labelling(
                ClusterNumbering.byFirstMember(outcome.labelling().groups()),
                ClusterNumbering.byFirstMember(outcome.labelling().timeClusters()));
        // Only the flag is kept, so that the search's index of the counts can be let go before the supported level
        // needs memory.
        boolean searchStopped = outcome.stopped();
        BooleanSupplier stop = () -> searchStopped || monitor.stopRequested();
        BooleanSupplier giveUp = afterGrace(stop);
        HierarchyBuilder groups = new HierarchyBuilder(outcome.problem(), found, ClusterAxis.PEOPLE, giveUp);
        HierarchyBuilder times = new HierarchyBuilder(outcome.problem(), found, ClusterAxis.INTERVALS, giveUp);
        int[] timeOrder = ClusterNumbering.quietToBusy(
                model.counts(), found.timeClusters().labels());
        Labelling ordered = new Labelling(
                ClusterNumbering.inOrder(found.groups().labels(), groups.order()),
                ClusterNumbering.inOrder(found.timeClusters().labels(), timeOrder));
        List<SearchNote> notes = new ArrayList<>(outcome.notes());
        if (!groups.exact() || !times.exact()) {
            notes.add(SearchNote.Remark.CLUSTERS_NOT_ORDERED);
        }
        if (model.counts().axis().lastIsShort()) {
            notes.add(SearchNote.Remark.LAST_INTERVAL_IS_SHORT);
        }
        FullFit full = new FullFit(
                model.activity(),
                model.priors(),
                ordered,
                groups.hierarchy(groups.order()),
                times.hierarchy(timeOrder),
                Icl.of(model, ordered));
        SupportedLevel supported = SupportedLevel.of(model.counts(), asked.question(full), stop);
        boolean stopped = stop.getAsBoolean();
        return new Fit(
                full,
                supported,
                new SearchHistory(outcome.starts(), notes, stopped, !stopped, seconds, ProgramVersion.CURRENT),
                List.of());
    }

    /** A signal that turns true once {@code stop} has been true for the period of grace. */
    private static BooleanSupplier afterGrace(BooleanSupplier stop) {
        long[] lastWanted = {System.nanoTime()};
        return () -> {
            if (stop.getAsBoolean()) {
                return System.nanoTime() - lastWanted[0] > GRACE_NANOS;
            }
            lastWanted[0] = System.nanoTime();
            return false;
        };
    }

    private static double secondsSince(long began) {
        return (System.nanoTime() - began) / 1e9;
    }
}
