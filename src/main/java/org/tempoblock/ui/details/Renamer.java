package org.tempoblock.ui.details;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.paint.Color;
import javafx.stage.Window;
import org.tempoblock.analysis.summary.Names;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.figure.draw.Target;
import org.tempoblock.figure.view.Selection;
import org.tempoblock.model.Axis;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Form;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.state.Display;
import org.tempoblock.ui.state.NameHistory;
import org.tempoblock.ui.state.Run;
import org.tempoblock.ui.state.Shown;

/** Asks for the name and colour of a group or time cluster. */
public final class Renamer {
    private final Window owner;
    private final Display display;
    private final NameHistory history;

    public Renamer(Window owner, Display display, NameHistory history) {
        this.owner = owner;
        this.display = display;
        this.history = history;
    }

    /** The selected cluster on an axis; −1 if there is none. */
    static int selected(Selection selection, Axis axis) {
        if (axis == Axis.NODES) {
            return selection.who() instanceof Target.Group group ? group.group() : -1;
        }
        return selection.when() instanceof Target.TimeCluster time ? time.timeCluster() : -1;
    }

    public ObservableValue<Boolean> nothingSelected(Axis axis) {
        return display.selection().map(selection -> selected(selection, axis) < 0);
    }

    public void renameSelected(Axis axis) {
        int cluster = selected(display.selection().getValue(), axis);
        Shown shown = display.shown().get();
        Study study = display.study().get();
        if (cluster < 0 || study == null || shown.run() == null) {
            return;
        }
        Run run = shown.run();
        String oldName = study.name(axis, cluster);
        Color oldColour = Swatches.colour(shown.data(), axis, cluster, false);
        TextField name = Controls.describe(
                new TextField(oldName),
                "new-name",
                "Name",
                "Shown in every figure and table; leave it blank to reset it.");
        ColorPicker colour = Controls.describe(
                new ColorPicker(oldColour), "new-colour", "Colour", "Used in every figure and table.");
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle((axis == Axis.NODES ? "Group " : "Time cluster ") + study.code(axis, cluster));
        dialog.setResizable(true);
        Labels.styled(dialog.getDialogPane(), "padded").setPrefWidth(380);
        dialog.getDialogPane().setContent(new Form().row(name).row(colour));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.setOnShown(event -> Platform.runLater(name::requestFocus));
        dialog.resultProperty().subscribe((before, button) -> {
            if (button == ButtonType.OK) {
                history.change(run, old -> {
                    Names named = name.getText().equals(oldName) ? old : study.renamed(axis, cluster, name.getText());
                    Names coloured = colour.getValue().equals(oldColour)
                            ? old
                            : study.recoloured(axis, cluster, Swatches.rgb(colour.getValue()));
                    return new Names(
                            named.groupNames(),
                            named.timeClusterNames(),
                            coloured.groupColours(),
                            coloured.timeClusterColours());
                });
            }
        });
        dialog.show();
    }
}
