package org.tempoblock.model.incremental;

import org.tempoblock.model.Axis;
import org.tempoblock.model.Labelling;
import org.tempoblock.model.Partition;

/** A labelling that changes, with its block sums and cached costs kept in step. For one thread at a time. */
public final class State {
    private final Problem problem;
    private final Blocks blocks;
    private final GroupGrowth groupGrowth;
    private final TimeGrowth timeGrowth;
    private final Moves nodeMoves;
    private final Moves intervalMoves;
    private final Merges groupMerges;
    private final Merges timeMerges;
    private double icl;
    private long iclVersion = -1;

    /** A state that is of no use until labels are {@linkplain #load loaded}. */
    public State(Problem problem) {
        this.problem = problem;
        blocks = new Blocks(problem);
        groupGrowth = new GroupGrowth(blocks);
        timeGrowth = new TimeGrowth(blocks);
        nodeMoves = new NodeMoves(blocks, problem.adjacency, groupGrowth, timeGrowth);
        intervalMoves = new IntervalMoves(blocks, problem.counts(), timeGrowth, groupGrowth);
        groupMerges = new GroupMerges(blocks, this::dropCosts);
        timeMerges = new TimeMerges(blocks, this::dropCosts);
    }

    public static State of(Problem problem, Labelling labelling) {
        State state = new State(problem);
        state.load(labelling);
        return state;
    }

    public void load(Labelling labelling) {
        load(labelling.groups().labels(), labelling.timeClusters().labels());
    }

    /** Takes labels below twice the number of items. Unused numbers are closed up, and the order is kept. */
    public void load(int[] groups, int[] timeClusters) {
        blocks.groups.load(groups);
        blocks.times.load(timeClusters);
        blocks.recount();
        dropCosts();
    }

    public Problem problem() {
        return problem;
    }

    public Moves moves(Axis axis) {
        return axis == Axis.NODES ? nodeMoves : intervalMoves;
    }

    public Merges merges(Axis axis) {
        return axis == Axis.NODES ? groupMerges : timeMerges;
    }

    public int clusters(Axis axis) {
        return blocks.clusters(axis).count;
    }

    public Labelling labelling() {
        return new Labelling(Partition.of(blocks.groups.label), Partition.of(blocks.times.label));
    }

    /** The exact ICL, summed from the blocks, so that no rounding error builds up over moves. */
    public double icl() {
        if (iclVersion != blocks.version) {
            icl = problem.constant + blocks.score();
            iclVersion = blocks.version;
        }
        return icl;
    }

    /** The effort spent so far, in units of about one block term. It is the same on every machine. */
    public long work() {
        return blocks.work;
    }

    private void dropCosts() {
        groupGrowth.drop();
        timeGrowth.drop();
    }
}
