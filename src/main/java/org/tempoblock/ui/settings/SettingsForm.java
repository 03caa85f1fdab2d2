package org.tempoblock.ui.settings;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.data.Dataset;
import org.tempoblock.message.InputException;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.ui.platform.ControlNames;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.platform.NewestOnlyRunner;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.Workspace;

/** The steps that hold settings. Whatever is typed there reaches the workspace at once, if it is good. */
public final class SettingsForm {
    private final Workspace workspace;
    private final DisplayState display;
    private final DesktopServices services;
    private final TimeViewModel time;
    /** Search longer is a button on a result, not a field. */
    private final SettingFields fields = new SettingFields(FitSettings.DECLARED.stream()
            .filter(setting -> !setting.equals(SearchSettings.LONGER))
            .toList());

    private final StringProperty windowProblem = new SimpleStringProperty("");

    private boolean showing;

    public SettingsForm(Workspace workspace, DisplayState display, DesktopServices services) {
        this.workspace = workspace;
        this.display = display;
        this.services = services;
        time = new TimeViewModel(
                fields,
                new NewestOnlyRunner(
                        services.background().disposable(),
                        cause -> services.messages().problem("No lengths of interval could be suggested", cause)));
        fields.onChange(this::read);
        workspace.onSettingsRestored(this::show);
    }

    /** The panels, in the order of the steps. */
    public List<Node> panels(Runnable loadStays) {
        ObservableValue<String> problem = Bindings.when(windowProblem.isEmpty())
                .then(display.countsProblem())
                .otherwise(windowProblem);
        return List.of(
                new LeaveOutPanel(time, workspace, display, services),
                new IntervalPanel(time, display, problem),
                new AnalysisPanel(workspace, display, time, loadStays));
    }

    private void show(Dataset dataset, FitSettings settings) {
        showing = true;
        fields.show(settings.values(), dataset.timeText());
        time.follow(dataset);
        windowProblem.set("");
        showing = false;
    }

    private void read() {
        if (showing) {
            return;
        }
        try {
            workspace.edit(FitSettings.of(fields.read()));
            windowProblem.set("");
        } catch (InputException e) {
            windowProblem.set(ControlNames.worded(e.message()));
        }
        workspace.setMistyped(!windowProblem.get().isEmpty() || fields.mistyped());
    }
}
