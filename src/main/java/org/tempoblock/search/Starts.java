package org.tempoblock.search;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.tempoblock.model.Axis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.Problem;
import org.tempoblock.search.start.Gram;
import org.tempoblock.search.start.KMeans;
import org.tempoblock.search.start.Ward;

/** Draws the first labels of each start. What the starts share is worked out once. */
final class Starts {
    private record Cut(Axis axis, int clusters) {}

    private final Problem problem;
    private final Init init;
    private final Tracker tracker;
    private final Map<Axis, Gram> grams = new EnumMap<>(Axis.class);
    private final Map<Cut, int[]> cuts = new ConcurrentHashMap<>();

    Starts(Problem problem, Init init, Tracker tracker) {
        this.problem = problem;
        this.init = init;
        this.tracker = tracker;
        if (init == Init.HIERARCHICAL || init == Init.KMEANS) {
            prepare(Axis.NODES, "groups");
            prepare(Axis.INTERVALS, "time clusters");
        }
    }

    Labelling draw(Size size, UniformRandomProvider random) {
        return new Labelling(
                Partition.of(draw(Axis.NODES, size.groups(), random)),
                Partition.of(draw(Axis.INTERVALS, size.timeClusters(), random)));
    }

    private void prepare(Axis axis, String clusters) {
        if (!Gram.affordable(problem.counts(), axis)) {
            tracker.note("The data is too large for a Euclidean start, so the " + clusters + " started at random.");
            return;
        }
        Gram gram = Gram.of(problem.counts(), axis, tracker::stopped);
        if (!tracker.stopped()) {
            grams.put(axis, gram);
        }
    }

    private int[] draw(Axis axis, int clusters, UniformRandomProvider random) {
        int items = problem.items(axis);
        Gram gram = grams.get(axis);
        if (gram != null && init == Init.HIERARCHICAL) {
            return cuts.computeIfAbsent(new Cut(axis, clusters), cut -> Ward.labels(gram, clusters));
        }
        if (gram != null) {
            return KMeans.labels(gram, clusters, random, tracker::stopped);
        }
        if (init == Init.SINGLETONS) {
            // Under a cap, as near to singletons as it allows.
            return ArraySampler.shuffle(
                    random,
                    IntStream.range(0, items).map(item -> item % clusters).toArray());
        }
        return IntStream.range(0, items).map(item -> random.nextInt(clusters)).toArray();
    }
}
