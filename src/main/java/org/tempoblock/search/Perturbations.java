package org.tempoblock.search;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;
import org.tempoblock.model.incremental.ItemMoves;
import org.tempoblock.model.incremental.MergeGains;
import org.tempoblock.model.incremental.SearchState;
import org.tempoblock.search.start.NeighbourhoodLabels;

/**
 * Disturbs one axis of a labelling, so that the next climb can reach another local optimum. Each method is one way to
 * do so, and leaves its result in the local search's state. A donor is another labelling to borrow from.
 */
final class Perturbations {
    /**
     * Each kind with how often it is tried on people and on intervals. The weights follow what each kind gained for its work on
     * the public files: crossing two results pays best, and drawing all people again costs most.
     */
    enum Kind {
        SPLIT(2, 2),
        CUT_INTO_PARTS(2, 2),
        OPEN_SMALL_CLUSTER(2, 2),
        DISSOLVE(1, 1),
        MERGE(1, 1),
        REDRAW(1, 3),
        ADOPT_AXIS(2, 2),
        COPY_CLUSTERS(4, 2),
        INTERSECT(8, 4),
        REHEAT(1, 0);

        private final int onPeople;
        private final int onIntervals;

        Kind(int onPeople, int onIntervals) {
            this.onPeople = onPeople;
            this.onIntervals = onIntervals;
        }
    }

    /** One kind on one axis. */
    record Choice(Kind kind, ClusterAxis axis) {
        private static final List<Choice> BY_WEIGHT = Stream.of(Kind.values())
                .flatMap(kind -> Stream.concat(
                        Collections.nCopies(kind.onPeople, new Choice(kind, ClusterAxis.PEOPLE)).stream(),
                        Collections.nCopies(kind.onIntervals, new Choice(kind, ClusterAxis.INTERVALS)).stream()))
                .toList();

        static Choice draw(UniformRandomProvider random) {
            return BY_WEIGHT.get(random.nextInt(BY_WEIGHT.size()));
        }
    }

    private static final int SPLIT_ROUNDS = 4;

    private final LocalSearch local;
    private final SearchState state;
    private final UniformRandomProvider random;
    private final Labelling labelling;
    private final ClusterAxis axis;
    private final Partition own;
    private final ItemMoves moves;
    private final long mostMergeWork;

    /** @param mostMergeWork about the most that may be spent on merging back the clusters that it adds */
    Perturbations(LocalSearch local, Labelling labelling, ClusterAxis axis, long mostMergeWork) {
        this.local = local;
        this.labelling = labelling;
        this.axis = axis;
        this.mostMergeWork = mostMergeWork;
        state = local.state;
        random = local.random;
        own = labelling.on(axis);
        moves = state.moves(axis);
    }

    /** Applies a perturbation. Returns false if it had nothing to change. */
    boolean apply(Kind kind, Labelling donor) {
        return switch (kind) {
            case SPLIT -> split();
            case CUT_INTO_PARTS -> cutIntoParts();
            case OPEN_SMALL_CLUSTER -> openSmallCluster();
            case DISSOLVE -> dissolve();
            case MERGE -> merge();
            case REDRAW -> redraw();
            case ADOPT_AXIS -> adoptAxis(donor.on(axis));
            case COPY_CLUSTERS -> copyClusters(donor.on(axis));
            case INTERSECT -> intersect(donor.on(axis));
            case REHEAT -> reheat();
        };
    }

    /** Shakes all the people with noise that dies away. */
    private boolean reheat() {
        state.load(labelling);
        new Annealing(local).run();
        return true;
    }

    /** Halves a cluster at random, and lets its members choose between the halves. Large clusters are picked more. */
    private boolean split() {
        int cluster = own.label(random.nextInt(own.items()));
        int fresh = own.clusters();
        if (own.size(cluster) < 2 || affordableNewClusters(1) == 0) {
            return false;
        }
        int[] members = ArraySampler.shuffle(random, own.members(cluster));
        int[] labels = own.labels();
        Arrays.stream(members, 0, members.length / 2).forEach(member -> labels[member] = fresh);
        load(labels);
        for (int visit = 0; visit < SPLIT_ROUNDS * members.length && !local.spent(); visit++) {
            int member = members[visit % members.length];
            int from = moves.label(member);
            int to = from == fresh ? cluster : fresh;
            if (moves.size(from) > 1
                    && moves.gainsAmong(member, new int[] {to}, 1, 0)[to]
                            > state.problem().tolerance()) {
                moves.move(member, to);
            }
        }
        return true;
    }

    /** Cuts a group into circles of people who met, or a time cluster into stretches, and fits the other axis. */
    private boolean cutIntoParts() {
        int cluster = own.label(random.nextInt(own.items()));
        int parts = 1 + affordableNewClusters(1 + random.nextInt(3));
        if (own.size(cluster) < 2 || parts == 1) {
            return false;
        }
        int[] members = own.members(cluster);
        int[] part = axis == ClusterAxis.PEOPLE
                ? NeighbourhoodLabels.labels(state.problem().counts(), members, parts, random)
                : Partition.stretches(members.length, parts).labels();
        int[] labels = own.labels();
        for (int at = 0; at < members.length; at++) {
            labels[members[at]] = part[at] == 0 ? cluster : own.clusters() + part[at] - 1;
        }
        load(labels);
        local.climb(otherAxis());
        return true;
    }

    /** Opens a cluster for one item and the few that lose least by joining it: a pair that talks, or a short event. */
    private boolean openSmallCluster() {
        int first = random.nextInt(own.items());
        int fresh = own.clusters();
        if (own.size(own.label(first)) < 2 || affordableNewClusters(1) == 0) {
            return false;
        }
        int[] labels = own.labels();
        labels[first] = fresh;
        load(labels);
        int[] onlyFresh = {fresh};
        for (int companions = 1 + random.nextInt(3); companions > 0; companions--) {
            int best = first;
            double most = Double.NEGATIVE_INFINITY;
            for (int item = 0; item < own.items() && !local.spent(); item++) {
                if (moves.label(item) != fresh && moves.size(moves.label(item)) > 1) {
                    double gain = moves.gainsAmong(item, onlyFresh, 1, most)[fresh];
                    if (gain > most + state.problem().tolerance()) {
                        most = gain;
                        best = item;
                    }
                }
            }
            moves.move(best, fresh);
        }
        return true;
    }

    /** Sends each member of a cluster to its best other one. */
    private boolean dissolve() {
        if (own.clusters() < 2) {
            return false;
        }
        state.load(labelling);
        int cluster = random.nextInt(own.clusters());
        for (int member : ArraySampler.shuffle(random, own.members(cluster))) {
            if (local.spent()) {
                break;
            }
            moves.move(member, bestExcept(cluster, moves.gains(member, Double.NEGATIVE_INFINITY)));
        }
        return true;
    }

    /** Joins a cluster to the one that suits it best, at a loss. */
    private boolean merge() {
        if (own.clusters() < 2) {
            return false;
        }
        state.load(labelling);
        MergeGains merges = state.merges(axis);
        int cluster = random.nextInt(own.clusters());
        double[] gains = new double[own.clusters()];
        Arrays.setAll(gains, other -> other == cluster ? 0 : merges.gain(cluster, other));
        int partner = bestExcept(cluster, gains);
        merges.merge(Math.max(cluster, partner), Math.min(cluster, partner));
        return true;
    }

    /** Starts this axis afresh, with more clusters, against the other axis as it stands. */
    private boolean redraw() {
        int clusters = own.clusters() + affordableNewClusters(1 + random.nextInt(own.clusters() + 8));
        load(random.ints(own.items(), 0, clusters).toArray());
        local.climb(axis);
        return true;
    }

    /** Takes the donor's clusters on this axis, and fits the other axis to them. */
    private boolean adoptAxis(Partition donor) {
        int more = Math.max(0, donor.clusters() - own.clusters());
        if (affordableNewClusters(more) < more) {
            return false;
        }
        load(donor.labels());
        local.climb(otherAxis());
        return true;
    }

    /** Copies in a few of the donor's clusters that this labelling lacks. */
    private boolean copyClusters(Partition donor) {
        int wanted = affordableNewClusters(1 + random.nextInt(Math.max(1, donor.clusters() / 5)));
        int[] labels = own.labels();
        int added = 0;
        for (int cluster : shuffledClusters(donor)) {
            int[] members = donor.members(cluster);
            int here = own.label(members[0]);
            boolean shared = own.size(here) == members.length
                    && Arrays.stream(members).allMatch(item -> own.label(item) == here);
            if (!shared && added < wanted) {
                int fresh = own.clusters() + added++;
                Arrays.stream(members).forEach(member -> labels[member] = fresh);
            }
        }
        if (added > 0) {
            load(labels);
        }
        return added > 0;
    }

    /** Cuts the clusters wherever the donor's do, as far as there is room, and merges the pieces anew. */
    private boolean intersect(Partition donor) {
        int affordable = affordableNewClusters(own.items());
        int[] labels = own.labels();
        int[] left = IntStream.range(0, own.clusters()).map(own::size).toArray();
        int added = 0;
        for (int cluster : shuffledClusters(donor)) {
            Map<Integer, Integer> pieces = new HashMap<>();
            int[] members = donor.members(cluster);
            Arrays.stream(members).forEach(member -> left[own.label(member)]--);
            for (int member : members) {
                int old = own.label(member);
                // A cluster's last piece keeps its number.
                if (!pieces.containsKey(old)) {
                    pieces.put(old, left[old] > 0 && added < affordable ? own.clusters() + added++ : old);
                }
                labels[member] = pieces.getOrDefault(old, old);
            }
        }
        if (added == 0) {
            return false;
        }
        load(labels);
        local.mergeDownTo(axis, own.clusters() * 6 / 5 + 1);
        return true;
    }

    /** How many of the wanted new clusters there is memory and time for. One is always worth its time. */
    private int affordableNewClusters(int wanted) {
        int affordable = 0;
        while (affordable < wanted && own.clusters() + affordable < own.items()) {
            ClusterCounts larger = ClusterCounts.of(labelling).with(axis, own.clusters() + affordable + 1);
            if (!larger.isManageable(state.problem())
                    || (affordable > 0 && larger.mergeWork(state.problem(), axis) > mostMergeWork)) {
                break;
            }
            affordable++;
        }
        return affordable;
    }

    private int bestExcept(int excluded, double[] gains) {
        int best = excluded == 0 ? 1 : 0;
        for (int cluster = best + 1; cluster < own.clusters(); cluster++) {
            if (cluster != excluded
                    && gains[cluster] > gains[best] + state.problem().tolerance()) {
                best = cluster;
            }
        }
        return best;
    }

    private int[] shuffledClusters(Partition partition) {
        return ArraySampler.shuffle(
                random, IntStream.range(0, partition.clusters()).toArray());
    }

    private ClusterAxis otherAxis() {
        return axis == ClusterAxis.PEOPLE ? ClusterAxis.INTERVALS : ClusterAxis.PEOPLE;
    }

    private void load(int[] labels) {
        state.load(labelling.with(axis, Partition.of(labels)));
    }
}
