package org.tempoblock.io.project;

import org.tempoblock.analysis.Fit;
import org.tempoblock.analysis.Result;
import org.tempoblock.analysis.summary.Names;
import org.tempoblock.data.Counts;
import org.tempoblock.data.Dataset;

/** A fit with the level of detail at which it is shown and the names that the user gave it. */
public record SavedRun(Fit fit, int groups, int timeClusters, Names names) {
    public SavedRun {
        if (groups < 1
                || groups > fit.groupHierarchy().leaves()
                || timeClusters < 1
                || timeClusters > fit.timeHierarchy().leaves()) {
            throw new IllegalArgumentException("the level of detail is not one of the fit's");
        }
    }

    public static SavedRun of(Result result, Names names) {
        return new SavedRun(
                result.fit(), result.groups().clusters(), result.timeClusters().clusters(), names);
    }

    /** Counts the dataset again; nothing is refitted. */
    public Result result(Dataset dataset) {
        return Result.of(Counts.of(dataset, fit.settings().binning()), fit).atDetail(groups, timeClusters);
    }
}
