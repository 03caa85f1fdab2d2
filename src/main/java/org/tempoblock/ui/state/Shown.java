package org.tempoblock.ui.state;

import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.Result;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.data.Counts;
import org.tempoblock.figure.view.FigureData;

/**
 * What the views show: a run's result, or the raw counts.
 *
 * @param run null for raw counts, as is the study
 */
public record Shown(
        Counts counts,
        FigureData data,
        @Nullable Run run,
        @Nullable Study study) {
    @Nullable
    Result result() {
        return study == null ? null : study.result();
    }
}
