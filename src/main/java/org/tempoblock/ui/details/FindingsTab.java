package org.tempoblock.ui.details;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.tempoblock.analysis.GroupPair;
import org.tempoblock.figure.draw.PickTarget;
import org.tempoblock.figure.view.Highlight;
import org.tempoblock.settings.SettingType;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.platform.BackgroundBinding;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.wording.Ladder;
import org.tempoblock.wording.ResultInWords;
import org.tempoblock.wording.Statement;

/** The verdict's ladder and a few short findings. A click on any of them shows its evidence. */
final class FindingsTab extends ScrollPane {
    /** The ladder is about the groups that hold, so it is left out when others are on show. */
    private record TabContents(
            ShownResult result, List<Ladder.Rung> ladder, List<Statement> statements, String slices) {
        static TabContents of(ShownResult result) {
            return new TabContents(
                    result,
                    result.showsGroupsThatHold() ? Ladder.of(result) : List.of(),
                    ResultInWords.statements(result),
                    Ladder.slices(result).orElse(""));
        }
    }

    private final DisplayState display;

    FindingsTab(
            DisplayState display,
            DesktopServices services,
            BooleanExpression inSight,
            Consumer<Ladder.Step> showEvidence,
            Runnable copy) {
        this.display = display;
        VBox ladder = new VBox();
        ladder.setId("ladder");
        VBox statements = new VBox();
        statements.setId("summary");
        ObservableValue<TabContents> contents =
                BackgroundBinding.from(display.result(), inSight, TabContents::of, services);
        contents.subscribe(made -> {
            ladder.getChildren().clear();
            statements.getChildren().clear();
            if (made != null) {
                made.ladder()
                        .forEach(rung -> ladder.getChildren()
                                .add(line(
                                        "rung-" + SettingType.word(rung.question()),
                                        icon(rung.reply()),
                                        rung.heading() + " ",
                                        rung.reason(),
                                        () -> showEvidence.accept(rung.question()))));
                made.statements()
                        .forEach(statement -> statements
                                .getChildren()
                                .add(line(
                                        "finding-" + statements.getChildren().size(),
                                        new FontIcon(Feather.CHEVRON_RIGHT),
                                        "",
                                        statement.text(),
                                        () -> select(statement, made.result()))));
            }
        });
        Label slices = Labels.hint(contents.map(TabContents::slices));
        setContent(Labels.styled(new VBox(3, ladder, slices, statements), "findings"));
        setContextMenu(new ContextMenu(Controls.item("Copy the summary", copy)));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    private void select(Statement statement, ShownResult about) {
        if (about.equals(display.result().get())) {
            Integer time = statement.timeCluster();
            GroupPair block = statement.block();
            display.change(view -> view.unzoomed()
                    .withBlocks(statement.aboutMixing())
                    .withHighlight(new Highlight(
                            time == null ? null : new PickTarget.TimeCluster(time),
                            block == null ? null : new PickTarget.Block(block.from(), block.to()))));
        }
    }

    /** Text that wraps and acts as a button, which a real button cannot do with a bold beginning. */
    private static Node line(String id, FontIcon icon, String heading, String text, Runnable action) {
        TextFlow words = new TextFlow(Labels.styled(new Text(heading), "strong"), new Text(text));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox line = Labels.styled(new HBox(6, icon, words), "finding");
        line.setId(id);
        line.setFocusTraversable(true);
        line.setAccessibleRole(AccessibleRole.BUTTON);
        line.setAccessibleText(heading + text);
        Tooltip.install(line, Controls.tooltip("Shows the evidence for this."));
        line.setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                action.run();
            }
        });
        line.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                action.run();
            }
        });
        return line;
    }

    private static FontIcon icon(Ladder.Reply reply) {
        return Labels.styled(
                new FontIcon(
                        switch (reply) {
                            case YES -> Feather.CHECK_CIRCLE;
                            case NO -> Feather.X_CIRCLE;
                            case UNKNOWN -> Feather.HELP_CIRCLE;
                        }),
                SettingType.word(reply));
    }
}
