package org.tempoblock.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.SearchState;
import org.tempoblock.search.start.VisitTimes;

/**
 * Exchange of whole visits, for data in which people come and go. A visit is a stretch of time with the people who were there in it.
 * Neither gains by moving without the other, so moves of single items leave each visit where the start has put it.
 */
final class VisitExchange {
    /** A visit is tried in so many other places: those of the visits that are nearest to it in volume. */
    private static final int RIVALS = 4;

    private static final class WholeVisit {
        final int[] people;
        final int[] intervals;
        final long volume;

        WholeVisit(Counts counts, VisitTimes found, int stretch) {
            people = found.visitors(stretch);
            intervals = IntStream.of(found.stretches().members(stretch))
                    .filter(interval -> counts.volume(interval) > 0)
                    .toArray();
            volume = IntStream.of(intervals).mapToLong(counts::volume).sum();
        }
    }

    private record VisitPlace(int group, int timeCluster) {}

    private final LocalSearch local;
    private final List<WholeVisit> visits;
    private ScoredLabelling best;

    /** Goes on from the local search's present labels. */
    VisitExchange(LocalSearch local, VisitTimes found) {
        this.local = local;
        best = ScoredLabelling.of(local.state);
        Counts counts = local.state.problem().counts();
        visits = IntStream.range(0, found.stretches().clusters())
                .mapToObj(stretch -> new WholeVisit(counts, found, stretch))
                .filter(visit -> visit.people.length > 0)
                .toList();
    }

    /** Leaves its result in the local search's state. Best merges make clusters of very uneven size, so even ones are tried first. */
    void run() {
        for (int clusters = 2; clusters < visits.size() && !local.spent(); clusters += 1 + clusters / 8) {
            tryEvenClusters(clusters);
        }
        for (double before = Double.NEGATIVE_INFINITY; best.icl() > before + local.negligibleGain(best.icl()); ) {
            before = best.icl();
            visits.forEach(this::moveToBest);
        }
        local.state.load(best.labelling());
    }

    /** Puts visits of like volume together. Time in which nobody came is a time cluster of its own. */
    private void tryEvenClusters(int clusters) {
        List<WholeVisit> ordered = visits.stream()
                .sorted(Comparator.comparingLong(visit -> visit.volume))
                .toList();
        int[] groups = new int[best.labelling().groups().items()];
        int[] times = new int[best.labelling().timeClusters().items()];
        for (int rank = 0; rank < ordered.size(); rank++) {
            int cluster = 1 + rank * clusters / ordered.size();
            IntStream.of(ordered.get(rank).people).forEach(person -> groups[person] = cluster);
            IntStream.of(ordered.get(rank).intervals).forEach(interval -> times[interval] = cluster);
        }
        keepIfBetter(groups, times);
    }

    private void moveToBest(WholeVisit visit) {
        Labelling now = best.labelling();
        VisitPlace own = placeOf(visit, now);
        visits.stream()
                .sorted(Comparator.comparingLong(other -> Math.abs(other.volume - visit.volume)))
                .map(other -> placeOf(other, now))
                .filter(place -> !place.equals(own))
                .distinct()
                .limit(local.spent() ? 0 : RIVALS)
                .forEachOrdered(rival -> keepIfBetter(
                        moved(now.groups(), visit.people, own.group(), rival.group()),
                        moved(now.timeClusters(), visit.intervals, own.timeCluster(), rival.timeCluster())));
    }

    private void keepIfBetter(int[] groups, int[] timeClusters) {
        SearchState state = local.state;
        state.load(groups, timeClusters);
        if (state.icl() > best.icl() + state.problem().tolerance() && local.isWithinBounds()) {
            best = ScoredLabelling.of(state);
        }
    }

    private static VisitPlace placeOf(WholeVisit visit, Labelling labelling) {
        return new VisitPlace(
                commonest(labelling.groups(), visit.people), commonest(labelling.timeClusters(), visit.intervals));
    }

    private static int commonest(Partition clusters, int[] items) {
        int[] tally = new int[clusters.clusters()];
        int commonest = clusters.label(items[0]);
        for (int item : items) {
            commonest = ++tally[clusters.label(item)] > tally[commonest] ? clusters.label(item) : commonest;
        }
        return commonest;
    }

    /** Those of the items that have left the visit's own cluster stay where they are. */
    private static int[] moved(Partition clusters, int[] items, int from, int to) {
        int[] labels = clusters.labels();
        for (int item : items) {
            labels[item] = labels[item] == from ? to : labels[item];
        }
        return labels;
    }
}
