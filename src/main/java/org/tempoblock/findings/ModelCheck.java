package org.tempoblock.findings;

import java.util.stream.IntStream;
import org.tempoblock.analysis.Detail;
import org.tempoblock.analysis.GroupPair;
import org.tempoblock.analysis.Preset;
import org.tempoblock.counts.Counting;
import org.tempoblock.model.BlockTable;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;

/**
 * How well the Poisson model describes the counts.
 *
 * @param dispersion Σ(x − μ)² / Σμ over all pairs and intervals, with μ the fitted mean: about 1 for Poisson counts
 * @param fittedDispersion the same at the fit's full detail, since coarsening raises it without any bursts
 */
public record ModelCheck(double dispersion, double fittedDispersion, boolean presence, int fittedGroups) {

    public static ModelCheck of(ShownResult result) {
        double shown = Dispersion.of(result);
        double full = result.isCoarsened() ? Dispersion.of(result.at(Detail.full(result.found()))) : shown;
        return new ModelCheck(
                shown,
                full,
                result.counts().binning().counting() == Counting.PRESENCE,
                result.found().full().groups());
    }

    /**
     * For each interval, rate times exposure, summed over the blocks. Activity levels average 1 within each group, so
     * they move counts between people and leave this sum alone.
     */
    public static double[] expectedVolumes(ShownResult result) {
        Partition times = result.timeClusters();
        BlockTable blocks = result.blocks();

        double[] lengths = result.blocks().timeClusterLengths();
        double[] perInterval = new double[times.clusters()];
        for (GroupPair block : GroupPair.all(result.clusters())) {
            for (int cluster = 0; cluster < perInterval.length; cluster++) {
                perInterval[cluster] += blocks.rate(block.from(), block.to(), cluster)
                        * blocks.exposure(block.from(), block.to(), cluster)
                        / lengths[cluster];
            }
        }
        return IntStream.range(0, times.items())
                .mapToDouble(interval -> perInterval[times.label(interval)] * blocks.share(interval))
                .toArray();
    }

    /** Whether bursts are likely to have inflated the number of groups. */
    public boolean burstsInflateGroups() {
        return !presence && fittedDispersion >= Preset.BURSTY && fittedGroups > 1;
    }
}
