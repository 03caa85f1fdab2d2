package org.tempoblock.ui.shell;

import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.tempoblock.figure.Figure;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.controls.Scroller;
import org.tempoblock.ui.details.DetailsPanel;
import org.tempoblock.ui.files.DataPanel;
import org.tempoblock.ui.platform.Services;
import org.tempoblock.ui.runs.RunsPanel;
import org.tempoblock.ui.search.LaunchPanel;
import org.tempoblock.ui.settings.SettingsForm;
import org.tempoblock.ui.state.Display;
import org.tempoblock.ui.views.MatrixPanel;
import org.tempoblock.ui.views.TimeClustersPanel;
import org.tempoblock.ui.views.TimelinePanel;

/** The sidebar and the four panels, which take the welcome page's place once a file is open. */
final class WorkArea extends BorderPane {
    private final TimelinePanel timeline;
    private final MatrixPanel matrix;
    private final LaunchPanel launch;

    WorkArea(Parts parts) {
        Display display = parts.display();
        Services services = parts.services();
        Consumer<Figure> export = parts.exports()::figure;
        timeline = new TimelinePanel(display, services, export);
        matrix = new MatrixPanel(display, services, export);
        launch = new LaunchPanel(parts.runner(), parts.workspace());
        DetailsPanel details = new DetailsPanel(
                parts.workspace(),
                display,
                services,
                parts.renamer(),
                new DetailsPanel.Requests(parts.opener()::chooseAttributes, export, parts.runner()::trySocialGroups));
        SplitPane views = split(
                Orientation.HORIZONTAL,
                0.48,
                split(Orientation.VERTICAL, 0.5, timeline, new TimeClustersPanel(display, services, export)),
                split(Orientation.VERTICAL, 0.62, matrix, details));
        VBox.setVgrow(views, Priority.ALWAYS);
        VBox centre = new VBox(new Notices(parts), views);
        centre.setMinSize(0, 0);
        setLeft(sidebar(parts));
        setCenter(centre);
        setMinSize(0, 0);
    }

    /** Puts the keyboard on the primary button. */
    void focusStart() {
        launch.focusButton();
    }

    void findPerson() {
        matrix.findPerson();
    }

    /** Zooms the view that has the keyboard, or else both. */
    void zoom(boolean in) {
        if (!matrix.isFocusWithin()) {
            timeline.zoom(in);
        }
        if (!timeline.isFocusWithin()) {
            matrix.zoom(in);
        }
    }

    private Node sidebar(Parts parts) {
        VBox steps = Labels.styled(new VBox(new DataPanel(parts.workspace(), parts.opener())), "steps");
        steps.getChildren().addAll(new SettingsForm(parts.workspace(), parts.display(), parts.services()).panels());
        RunsPanel runs = new RunsPanel(
                parts.workspace(), parts.runner()::searchLonger, parts.runner().cannotContinue(), parts::compareRuns);
        VBox.setVgrow(runs, Priority.ALWAYS);
        launch.setMinHeight(USE_PREF_SIZE);
        return Labels.styled(new VBox(new Scroller(steps), launch, runs), "sidebar");
    }

    private static SplitPane split(Orientation orientation, double share, Node first, Node second) {
        SplitPane split = new SplitPane(first, second);
        split.setOrientation(orientation);
        split.setDividerPositions(share);
        split.setMinSize(0, 0);
        return split;
    }
}
