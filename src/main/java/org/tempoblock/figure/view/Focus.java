package org.tempoblock.figure.view;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tempoblock.data.Counts;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.model.Axis;

/** A selection applied to some data. Any part of it that the data does not have is dropped. */
public final class Focus {
    private final FigureData data;
    private final Target.@Nullable When when;
    private final Target.@Nullable Who who;

    public Focus(FigureData data, Selection selection) {
        this.data = data;
        when = exists(data, selection.when()) ? selection.when() : null;
        who = exists(data, selection.who()) ? selection.who() : null;
    }

    public Target.@Nullable When when() {
        return when;
    }

    public Target.@Nullable Who who() {
        return who;
    }

    public boolean includes(int interval) {
        if (when instanceof Target.Range range) {
            return interval >= range.first() && interval <= range.last();
        }
        return !(when instanceof Target.TimeCluster time)
                || data.cluster(Axis.INTERVALS, interval) == time.timeCluster();
    }

    /** "all times", or the name of the selected time. */
    public String times() {
        return when == null ? "all times" : data.describe(when);
    }

    /** The part of an interval's volume that involves the selected people. */
    public long share(int interval) {
        Counts counts = data.counts();
        if (who == null) {
            return counts.volume(interval);
        }
        long sum = 0;
        for (int cell = counts.firstCell(interval); cell < counts.firstCell(interval + 1); cell++) {
            int source = counts.source(cell);
            int target = counts.target(cell);
            if (involves(source, target) || (!counts.directed() && involves(target, source))) {
                sum += counts.value(cell);
            }
        }
        return sum;
    }

    private boolean involves(int from, int to) {
        if (who instanceof Target.Person person) {
            return from == person.node() || to == person.node();
        } else if (who instanceof Target.Pair pair) {
            return from == pair.from() && to == pair.to();
        } else if (who instanceof Target.Group group) {
            return data.cluster(Axis.NODES, from) == group.group() || data.cluster(Axis.NODES, to) == group.group();
        }
        return who instanceof Target.Block block
                && data.cluster(Axis.NODES, from) == block.from()
                && data.cluster(Axis.NODES, to) == block.to();
    }

    private static boolean exists(FigureData data, @Nullable Target target) {
        if (target instanceof Target.TimeCluster time) {
            return below(data.clusters(Axis.INTERVALS), time.timeCluster());
        } else if (target instanceof Target.Range range) {
            return range.first() <= range.last() && below(data.counts().intervals(), range.first(), range.last());
        } else if (target instanceof Target.Group group) {
            return below(data.clusters(Axis.NODES), group.group());
        } else if (target instanceof Target.Block block) {
            return below(data.clusters(Axis.NODES), block.from(), block.to());
        } else if (target instanceof Target.Pair pair) {
            return below(data.counts().nodes(), pair.from(), pair.to());
        }
        return target instanceof Target.Person person && below(data.counts().nodes(), person.node());
    }

    private static boolean below(int limit, int... numbers) {
        return IntStream.of(numbers).allMatch(number -> number >= 0 && number < limit);
    }
}
