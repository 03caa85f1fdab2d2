package org.tempoblock.search;

import java.util.EnumMap;
import java.util.Map;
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
    private final Problem problem;
    private final Init init;
    private final Size size;
    private final Tracker tracker;
    private final Map<Axis, Gram> grams = new EnumMap<>(Axis.class);
    private final Map<Axis, int[]> trees = new EnumMap<>(Axis.class);

    Starts(Problem problem, Init init, Size size, Tracker tracker) {
        this.problem = problem;
        this.init = init;
        this.size = size;
        this.tracker = tracker;
        if (init == Init.HIERARCHICAL || init == Init.KMEANS) {
            prepare(Axis.NODES, "groups");
            prepare(Axis.INTERVALS, "time clusters");
        }
    }

    Labelling draw(UniformRandomProvider random) {
        return new Labelling(Partition.of(draw(Axis.NODES, random)), Partition.of(draw(Axis.INTERVALS, random)));
    }

    private void prepare(Axis axis, String clusters) {
        if (!Gram.affordable(problem.counts(), axis)) {
            tracker.note("The data is too large for a Euclidean start, so the " + clusters + " started at random.");
            return;
        }
        Gram gram = Gram.of(problem.counts(), axis, tracker::stopped);
        if (tracker.stopped()) {
            return;
        }
        if (init == Init.HIERARCHICAL) {
            trees.put(axis, Ward.labels(gram, size.on(axis)));
        } else {
            grams.put(axis, gram);
        }
    }

    private int[] draw(Axis axis, UniformRandomProvider random) {
        int items = problem.items(axis);
        int clusters = size.on(axis);
        int[] tree = trees.get(axis);
        Gram gram = grams.get(axis);
        if (tree != null) {
            return tree;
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
