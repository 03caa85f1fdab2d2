package org.tempoblock.ui.describing;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.tempoblock.message.InputException;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.Workspace;

/** Chooses the attribute that people are sorted by, and renames or loads one. */
final class AttributeMenu extends MenuButton {
    private final Workspace workspace;

    AttributeMenu(Workspace workspace, DisplayState display, DesktopServices services, Runnable loadPeople) {
        this.workspace = workspace;
        ObservableValue<List<String>> names =
                workspace.dataset().map(dataset -> dataset.attributes().names()).orElse(List.of());
        textProperty()
                .bind(workspace
                        .attribute()
                        .map(name -> name.equals(DescriptionPanel.NONE) ? "No attribute" : "By " + name));
        MenuItem naming = Controls.item("Name the groups after this attribute", workspace::nameGroupsAfterAttribute);
        MenuItem renaming = Controls.item("Rename this attribute…", () -> renameAttribute(services));
        naming.disableProperty()
                .bind(workspace.attribute().isEmpty().or(display.result().isNull()));
        renaming.disableProperty().bind(workspace.attribute().isEmpty());
        names.subscribe(all -> {
            getItems()
                    .setAll(all.stream()
                            .map(name -> Controls.item(name, () -> workspace.showAttribute(name)))
                            .toList());
            getItems()
                    .addAll(
                            Controls.item("No attribute", () -> workspace.showAttribute(DescriptionPanel.NONE)),
                            new SeparatorMenuItem(),
                            naming,
                            renaming,
                            Controls.item("Load a table of people…", loadPeople));
        });
    }

    private void renameAttribute(DesktopServices services) {
        String before = workspace.attribute().get();
        try {
            Controls.askForName(
                            getScene().getWindow(),
                            "Rename the attribute",
                            "attribute-name",
                            "Shown in every figure and table.",
                            before)
                    .map(String::strip)
                    .filter(name -> !name.isEmpty() && !name.equals(before))
                    .ifPresent(name -> workspace.renameAttribute(before, name));
        } catch (InputException taken) {
            services.messages().problem("The attribute was not renamed", taken);
        }
    }
}
