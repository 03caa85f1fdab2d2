package org.tempoblock.ui.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyDoubleProperty;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.checks.ResultChecker;
import org.tempoblock.analysis.checks.ShuffleCheck;
import org.tempoblock.data.Dataset;
import org.tempoblock.settings.SettingValues;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.ui.platform.CancellableTask;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.DisplayedData;
import org.tempoblock.ui.state.Run;
import org.tempoblock.ui.state.Workspace;

/** Makes the checks of the run on screen in the background, and keeps their outcome with that run. */
public final class CheckRunner {
    private final Workspace workspace;
    private final DisplayState display;
    private final DesktopServices services;
    private final CancellableTask task;
    private final List<Runnable> doneListeners = new ArrayList<>();
    private @Nullable Run checking;

    public CheckRunner(Workspace workspace, DisplayState display, DesktopServices services) {
        this.workspace = workspace;
        this.display = display;
        this.services = services;
        task = new CancellableTask(services.background().disposable());
        workspace.runs().subscribe(() -> {
            if (!workspace.runs().contains(checking)) {
                task.cancel();
            }
        });
    }

    public BooleanBinding running() {
        return task.busy();
    }

    /** The share done; negative until the first fit begins. */
    public ReadOnlyDoubleProperty progress() {
        return task.progress();
    }

    public void onDone(Runnable listener) {
        doneListeners.add(listener);
    }

    public void start() {
        start(UnaryOperator.identity());
    }

    /** The same checks with so many shuffled copies of each kind. */
    public void startWith(int copies) {
        start(usual -> usual.with(ShuffleCheck.COPIES, copies));
    }

    private void start(UnaryOperator<SettingValues> request) {
        DisplayedData shown = display.shown().get();
        Run run = shown == null ? null : shown.run();
        ShownResult result = display.result().get();
        if (run == null || result == null) {
            return;
        }
        Dataset dataset = workspace.dataset().get();
        checking = run;
        task.start(
                "Checking",
                monitor -> new ResultChecker(
                                dataset,
                                result.asked(),
                                request.apply(ResultChecker.usualRequest(dataset, result.asked())))
                        .check(
                                result.found(),
                                Runtime.getRuntime().availableProcessors(),
                                monitor::progress,
                                monitor::cancelled),
                checked -> {
                    workspace.replace(run, run.result().with(checked));
                    doneListeners.forEach(Runnable::run);
                },
                cause -> services.messages().problem("The result could not be checked", cause));
    }

    public void stop() {
        task.cancel();
    }
}
