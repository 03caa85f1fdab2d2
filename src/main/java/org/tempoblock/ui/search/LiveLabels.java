package org.tempoblock.ui.search;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.Clusters;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.counts.Counts;
import org.tempoblock.data.Dataset;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.model.Labelling;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.platform.NewestOnlyRunner;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.Workspace;

/** Hands the views the best labels of one search, a few times a second, and less often when the data is large. */
final class LiveLabels {
    private static final Duration SHORTEST_REST = Duration.millis(300);

    /** The search shares the processors, so the rest between two drawings grows with the counts that each must visit. */
    private static final double CELLS_PER_MILLISECOND = 500;

    private final DisplayState display;
    private final NewestOnlyRunner worker;
    private final Function<Labelling, FigureData> prepare;
    private final PauseTransition rest = new PauseTransition();
    private @Nullable Labelling newest;
    private @Nullable Labelling taken;
    private boolean busy;

    LiveLabels(
            Workspace workspace,
            DisplayState display,
            DesktopServices services,
            Supplier<Counts> counts,
            FitSettings settings) {
        this.display = display;
        Dataset dataset = workspace.dataset().get();
        String attribute = workspace.attributeOrNull();
        prepare = labels -> FigureData.live(dataset, Clusters.reached(counts.get(), settings, labels), attribute);
        worker = new NewestOnlyRunner(
                services.background().disposable(),
                cause -> services.messages().problem("The search cannot be shown", cause));
        rest.setOnFinished(event -> {
            busy = false;
            takeNewest();
        });
    }

    void offer(Labelling labels) {
        newest = labels;
        takeNewest();
    }

    void end() {
        worker.cancel();
        rest.stop();
        display.live().set(null);
    }

    private void takeNewest() {
        Labelling labels = newest;
        if (busy || labels == null || labels.equals(taken)) {
            return;
        }
        busy = true;
        taken = labels;
        worker.submit(() -> prepare.apply(labels), data -> {
            display.live().set(data);
            rest.setDuration(SHORTEST_REST.add(Duration.millis(data.counts().cells() / CELLS_PER_MILLISECOND)));
            rest.playFromStart();
        });
    }
}
