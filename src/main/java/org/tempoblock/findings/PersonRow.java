package org.tempoblock.findings;

import java.util.List;
import java.util.stream.IntStream;
import org.tempoblock.analysis.AssignmentMargins;
import org.tempoblock.counts.Counts;
import org.tempoblock.model.ClusterAxis;
import org.tempoblock.model.Partition;
import org.tempoblock.shown.ShownResult;

/**
 * A person in figures.
 *
 * @param shareInside the share of their volume that is with their own group
 * @param runnerUp the group that would suit them next best; −1 when there is only one
 * @param margin the ICL that moving there would lose
 * @param confidence how firmly the pair score places them in their group, from 0 to 1
 */
public record PersonRow(
        int person,
        String id,
        int group,
        long volume,
        double shareInside,
        int busiestTimeCluster,
        int runnerUp,
        double margin,
        double confidence) {
    public static List<PersonRow> of(ShownResult result) {
        AssignmentMargins margins = result.margins();
        Counts counts = result.counts();
        Partition groups = result.groups();
        Partition times = result.timeClusters();
        double[] lengths = result.blocks().timeClusterLengths();
        long[] inside = new long[counts.people()];
        long[][] volumes = new long[counts.people()][times.clusters()];
        for (int interval = 0; interval < counts.intervals(); interval++) {
            for (int cell = counts.firstCell(interval); cell < counts.firstCell(interval + 1); cell++) {
                int from = counts.source(cell);
                int to = counts.target(cell);
                volumes[from][times.label(interval)] += counts.value(cell);
                volumes[to][times.label(interval)] += counts.value(cell);
                if (groups.label(from) == groups.label(to)) {
                    inside[from] += counts.value(cell);
                    inside[to] += counts.value(cell);
                }
            }
        }
        return IntStream.range(0, counts.people())
                .mapToObj(person -> new PersonRow(
                        person,
                        counts.ids().get(person),
                        groups.label(person),
                        counts.personVolume(person),
                        (double) inside[person] / counts.personVolume(person),
                        GroupRow.busiest(volumes[person], lengths),
                        margins.runnerUp(ClusterAxis.PEOPLE, person),
                        margins.margin(ClusterAxis.PEOPLE, person),
                        result.confidence(person)))
                .toList();
    }
}
