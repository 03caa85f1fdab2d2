package org.tempoblock.figure.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tempoblock.figure.draw.Box;
import org.tempoblock.figure.draw.DrawingBuilder;
import org.tempoblock.figure.draw.LogColourScale;
import org.tempoblock.figure.draw.PickTarget;
import org.tempoblock.figure.draw.PointerHit;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.Partition;
import org.tempoblock.text.Phrases;
import org.tempoblock.wording.CountUnits;

/** The block rates of one stretch of time, as figures show them. */
public final class ShownRates {
    private final FigureData data;
    private final BlockTable table;
    private final int timeCluster;

    private ShownRates(FigureData data, BlockTable table, int timeCluster) {
        this.data = data;
        this.table = table;
        this.timeCluster = timeCluster;
    }

    public static ShownRates of(FigureData data, int timeCluster) {
        return new ShownRates(data, data.clusters().blocks(), timeCluster);
    }

    /** The rates in the selected time, or over all times. */
    public static ShownRates of(FigureData data, ResolvedHighlight highlight) {
        if (highlight.when() instanceof PickTarget.Range) {
            Partition inside = Partition.of(IntStream.range(0, data.counts().intervals())
                    .map(interval -> highlight.includes(interval) ? 0 : 1)
                    .toArray());
            return new ShownRates(data, data.clusters().blocks().with(inside), 0);
        }
        return of(
                data,
                highlight.when() instanceof PickTarget.TimeCluster time ? time.timeCluster() : BlockTable.ALL_TIMES);
    }

    /** One scale for all time clusters, so that a colour means the same in each. */
    public static LogColourScale sharedScale(FigureData data) {
        return scale(IntStream.range(0, data.clusters().timeClusters().clusters())
                .mapToObj(cluster -> of(data, cluster))
                .toList());
    }

    public static LogColourScale scale(List<ShownRates> all) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (ShownRates rates : all) {
            int groups = rates.groups();
            for (int from = 0; from < groups; from++) {
                for (int to = 0; to < groups; to++) {
                    double rate = rates.shown(from, to);
                    if (rate > 0) {
                        seen.accept(rate);
                    }
                }
            }
        }
        return LogColourScale.between(seen.getMin(), seen.getMax());
    }

    /** How to read the blocks that have no colour. */
    public static String blanks(FigureData data) {
        Partition groups = data.clusters().groups();
        boolean loners = IntStream.range(0, groups.clusters()).anyMatch(group -> groups.size(group) == 1);
        return "Blank means no contact" + (loners ? ", and a cross a group of one, which has no pairs." : ".");
    }

    public int groups() {
        return data.clusters().groups().clusters();
    }

    /** The posterior mean, or 0 for a block without contacts, whose posterior mean would only echo the prior. */
    public double shown(int from, int to) {
        return table.count(from, to, timeCluster) == 0 ? 0 : table.rate(from, to, timeCluster);
    }

    /** Crosses out the block inside a group of one, which has no pairs and so no rate. */
    public void strikeIfEmpty(DrawingBuilder page, int group, Box block) {
        double arm = 0.22 * Math.min(block.width(), block.height());
        if (data.clusters().groups().size(group) == 1 && arm > page.style().hairline()) {
            Box cross = new Box(block.centreX(), block.centreY(), 0, 0).grown(arm);
            page.line(
                    cross.x(),
                    cross.y(),
                    cross.right(),
                    cross.bottom(),
                    page.style().rule());
            page.line(
                    cross.x(),
                    cross.bottom(),
                    cross.right(),
                    cross.y(),
                    page.style().rule());
        }
    }

    public PointerHit hit(int from, int to, String times, Box bounds) {
        String text = Phrases.capitalised(
                        from == to
                                ? data.titles().blockName(from, to)
                                : "block " + data.titles().blockName(from, to))
                + " · " + times + "\n";
        if (from == to && data.clusters().groups().size(from) == 1) {
            text += "A group of one has no pairs, and so no rate";
        } else {
            text += CountUnits.amount(data.counts(), table.count(from, to, timeCluster)) + "\n"
                    + Phrases.rounded(table.rate(from, to, timeCluster), 3) + " "
                    + CountUnits.rate(data.counts())
                    + "\n95% interval " + Phrases.rounded(table.rateLow(from, to, timeCluster), 3) + " to "
                    + Phrases.rounded(table.rateHigh(from, to, timeCluster), 3);
        }
        return new PointerHit(new PickTarget.Block(from, to), text, bounds.shape());
    }
}
