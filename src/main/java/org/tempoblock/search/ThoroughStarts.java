package org.tempoblock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.SearchState;
import org.tempoblock.search.start.NeighbourhoodLabels;
import org.tempoblock.search.start.SpectralEmbedding;
import org.tempoblock.search.start.VisitTimes;

/** Makes Thorough's independent starts. Each kind of start finds structure that the others can miss. */
final class ThoroughStarts {
    enum StartKind {
        /** The initialisation that the settings name. */
        AS_SET,
        /** Groups of people who have the same partners, at whatever time. */
        PARTNERS_EVER,
        /** Groups of people who have the same partners in the same interval. This finds what only time reveals. */
        PARTNERS_IN_INTERVAL,
        /** Groups of people who were there at the same time, for data in which people come and go. */
        VISITS,
        /** Circles of people who met, and stretches of time. */
        CIRCLES,
        /** Groups of people who have the same partners in the same stretch of time, for very short intervals. */
        PARTNERS_IN_STRETCH,
        /** Random groups, and stretches of time. */
        STRETCHES
    }

    record MadeStart(StartKind kind, FinishedStart start, long work) {}

    private final SearchContext context;
    private final Counts counts;
    private final InitialLabels asSet;
    private final long mostWork;
    private final Map<StartKind, SpectralEmbedding> embeddings = new ConcurrentHashMap<>();

    ThoroughStarts(SearchContext context, long mostWork) {
        this.context = context;
        this.mostWork = mostWork;
        counts = context.problem.counts();
        asSet = new InitialLabels(context.problem, context.settings.init(), context.tracker);
    }

    /**
     * Draws labels with about so many clusters and climbs from them. The climb ends early if it will stay far below the best
     * ICL so far. Returns nothing if the search was stopped.
     */
    Optional<MadeStart> make(StartKind kind, ClusterCounts size, double best, UniformRandomProvider random) {
        if (context.tracker.stopped()) {
            return Optional.empty();
        }
        LocalSearch local = new LocalSearch(context, random, mostWork);
        SearchState state = local.state;
        Optional<VisitTimes> visits = kind == StartKind.VISITS ? byVisits() : Optional.empty();
        state.load(
                context.bounds.filledUp(visits.map(VisitTimes::labelling).orElseGet(() -> draw(kind, size, random))));
        List<Double> curve = new ArrayList<>(List.of(state.icl()));
        local.afterEachSweep(() -> {
            curve.add(state.icl());
            context.tracker.reached(state);
        });
        if (visits.isPresent()) {
            joinVisits(local, size);
            local.climb(ClusterAxis.values());
            new VisitExchange(local, visits.get()).run();

        } else if (kind == StartKind.PARTNERS_IN_INTERVAL || kind == StartKind.PARTNERS_IN_STRETCH) {
            // Groups that only time tells apart would mix again if people moved before the intervals had.
            local.climb(ClusterAxis.INTERVALS);
        }
        local.climbTowards(context.farBelow(best), ClusterAxis.values());
        FinishedStart start = new FinishedStart(
                Strategy.THOROUGH, context.problem.model().activity(), ScoredLabelling.of(state), curve);
        return Optional.of(new MadeStart(kind, start, state.work()));
    }

    private Labelling draw(StartKind kind, ClusterCounts size, UniformRandomProvider random) {
        return switch (kind) {
            case AS_SET -> asSet.draw(size, random);
            case VISITS, CIRCLES -> {
                int[] everybody = IntStream.range(0, counts.people()).toArray();
                yield new Labelling(
                        Partition.of(NeighbourhoodLabels.labels(counts, everybody, size.groups(), random)),
                        equallyBusyStretches(size.timeClusters()));
            }
            case STRETCHES ->
                new Labelling(
                        Partition.of(
                                random.ints(counts.people(), 0, size.groups()).toArray()),
                        equallyBusyStretches(size.timeClusters()));
            case PARTNERS_EVER -> spectral(kind, 1, size, random);
            case PARTNERS_IN_INTERVAL -> spectral(kind, counts.intervals(), size, random);
            case PARTNERS_IN_STRETCH -> spectral(kind, (int) Math.sqrt(counts.intervals()), size, random);
        };
    }

    private Labelling spectral(StartKind kind, int stretches, ClusterCounts wanted, UniformRandomProvider random) {
        SpectralEmbedding embedding = embeddings.computeIfAbsent(
                kind,
                key -> SpectralEmbedding.of(
                        counts,
                        Partition.stretches(counts.intervals(), stretches),
                        context.random(context.settings.extensions(), 3, stretches),
                        context.tracker::stopped));
        // A climb merges surplus groups easily, but seldom parts those that began together.
        ClusterCounts size = context.bounds.shrink(
                context.bounds.nearest(Math.max(wanted.groups(), embedding.suggestedGroups()), wanted.timeClusters()),
                smaller -> smaller.isManageable(context.problem));
        return new Labelling(
                Partition.of(embedding.cluster(size.groups(), random, context.tracker::stopped)),
                equallyBusyStretches(size.timeClusters()));
    }

    /** Cuts time into at most so many stretches, with about the same number of contacts in each. */
    private Partition equallyBusyStretches(int stretches) {
        int[] labels = new int[counts.intervals()];
        long before = 0;
        for (int interval = 0; interval < labels.length; before += counts.volume(interval++)) {
            long middle = before + counts.volume(interval) / 2;
            labels[interval] = (int) Math.min(stretches - 1, middle * stretches / counts.total());
        }
        return Partition.of(labels);
    }

    /**
     * Joins time clusters and then their groups, before anybody moves. Best merges alone go on too far, because people
     * who move afterwards make good use of more clusters, so they stop at a size drawn around that of the best result.
     */
    private void joinVisits(LocalSearch local, ClusterCounts size) {
        int clusters =
                (int) (Math.sqrt((double) size.groups() * size.timeClusters()) * local.random.nextDouble(0.6, 0.85));
        local.mergeDownTo(
                ClusterAxis.INTERVALS,
                Math.max(clusters, context.bounds.fewest().timeClusters()));
        local.mergeDownTo(
                ClusterAxis.PEOPLE, Math.max(clusters, context.bounds.fewest().groups()));
    }

    private Optional<VisitTimes> byVisits() {
        int most =
                Math.min(context.bounds.most().groups(), context.bounds.most().timeClusters());
        int stretches = 1;
        while (stretches < most && affordable(new ClusterCounts(stretches + 1, stretches + 1))) {
            stretches++;
        }
        return VisitTimes.find(counts, stretches);
    }

    private boolean affordable(ClusterCounts size) {
        return size.isManageable(context.problem) && 4 * size.mergeWork(context.problem, ClusterAxis.PEOPLE) < mostWork;
    }
}
