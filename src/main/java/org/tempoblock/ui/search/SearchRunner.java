package org.tempoblock.ui.search;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.Analysis;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.analysis.Result;
import org.tempoblock.counts.Counts;
import org.tempoblock.search.SearchMonitor;
import org.tempoblock.search.SearchProgress;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.state.AnalysisChoice;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.Run;
import org.tempoblock.ui.state.Workspace;

/** Starts and stops searches, and adds what they find to the runs. */
public final class SearchRunner {
    private final Workspace workspace;
    private final DisplayState display;
    private final DesktopServices services;
    private final ObjectProperty<SearchTask> task = new SimpleObjectProperty<>();
    private final BooleanBinding running = task.isNotNull();
    private final BooleanBinding cannotStart;
    private final BooleanBinding cannotContinue;
    private @Nullable LiveLabels live;

    final ObjectProperty<SearchProgress> progress = new SimpleObjectProperty<>();
    final BooleanProperty stopping = new SimpleBooleanProperty();

    public SearchRunner(Workspace workspace, DisplayState display, DesktopServices services) {
        this.workspace = workspace;
        this.display = display;
        this.services = services;
        cannotStart = running.or(workspace.dataset().isNull())
                .or(workspace.mistyped())
                .or(display.countsProblem().isNotEmpty());
        cannotContinue = running.or(display.result().isNull());
        workspace.onReplaced(this::abandon);
    }

    public BooleanExpression running() {
        return running;
    }

    public BooleanExpression cannotStart() {
        return cannotStart;
    }

    public BooleanExpression cannotContinue() {
        return cannotContinue;
    }

    /** Searches with the settings in the sidebar. */
    public void start() {
        if (!cannotStart.get()) {
            FitSettings settings = workspace.settings().get();
            Supplier<Counts> counts = display.counter(settings.binning());
            launch(counts, settings, monitor -> Analysis.run(counts.get(), settings, threads(), monitor));
        }
    }

    /** Continues the search from the result on screen. */
    public void searchLonger() {
        if (!cannotContinue.get()) {
            ShownResult shown = display.result().get();
            launch(
                    shown::counts,
                    shown.asked(),
                    monitor -> Analysis.searchLonger(shown.counts(), shown.result(), threads(), monitor));
        }
    }

    public void stop() {
        if (running.get()) {
            stopping.set(true);
            task.get().requestStop();
        }
    }

    /** Ends the search and drops what it has found. */
    public void abandon() {
        if (running.get()) {
            task.get().setOnSucceeded(null);
            task.get().setOnFailed(null);
            task.get().cancel(false);
            end();
        }
    }

    private void launch(Supplier<Counts> counts, FitSettings settings, Function<SearchMonitor, Result> search) {
        FitSettings before = workspace.settings().get();

        boolean showsFullFit = workspace.analysis().get() == AnalysisChoice.PAPER;
        LiveLabels labels = new LiveLabels(workspace, display, services, counts, settings);
        live = labels;
        SearchTask started = new SearchTask(search, report -> {
            progress.set(report);
            labels.offer(report.labels());
        });
        started.setOnSucceeded(event -> {
            end();
            Run run = workspace.add(
                    showsFullFit ? started.getValue() : started.getValue().opened());
            // What the user typed while waiting is meant for the next search, and stays.
            if (before.equals(workspace.settings().get())
                    && !workspace.mistyped().get()) {
                workspace.restore(run);
            }
        });
        started.setOnFailed(event -> {
            end();
            services.messages().problem("The search could not be finished", started.getException());
        });
        task.set(started);
        services.background().disposable().execute(started);
    }

    private void end() {
        Objects.requireNonNull(live).end();
        task.set(null);
        progress.set(null);
        stopping.set(false);
    }

    private static int threads() {
        return Runtime.getRuntime().availableProcessors();
    }
}
