package org.tempoblock.ui.describing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.counts.AttributeCategories;
import org.tempoblock.description.Description;
import org.tempoblock.description.DescriptionChoices;
import org.tempoblock.description.HomophilyRequest;
import org.tempoblock.description.MixingUnit;
import org.tempoblock.export.table.DescriptionTable;
import org.tempoblock.export.table.ExportedTable;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.PickTarget;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.ViewOptions;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.text.Numbers;
import org.tempoblock.text.TextTable;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.DataTable;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.files.ExportActions;
import org.tempoblock.ui.platform.BackgroundBinding;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.DisplayedData;
import org.tempoblock.ui.state.Workspace;
import org.tempoblock.ui.views.FigureView;

/** Answers one question about the contacts on screen at a time, with a figure or a table and its caption. */
public final class DescriptionPanel extends ScrollPane {

    /** Stands for no attribute, and for nothing being given. */
    static final String NONE = "";

    private final Workspace workspace;
    private final DisplayState display;
    private final ExportActions exports;
    private final ObjectProperty<StudyQuestion> question = new SimpleObjectProperty<>(StudyQuestion.MIXING);
    private final ObjectProperty<MixingUnit> unit = new SimpleObjectProperty<>(MixingUnit.MINUTES);
    private final StringProperty given = new SimpleStringProperty(NONE);
    private final ObjectProperty<AskedOfData> asked = new SimpleObjectProperty<>();
    private final ReadOnlyObjectProperty<StudyAnswer> answer;
    private final DataTable<List<String>> table =
            new DataTable<>("description-table", "The answer", new SimpleStringProperty(""));

    /** Nothing is worked out while the panel is out of sight. */
    public DescriptionPanel(
            Workspace workspace,
            DisplayState display,
            DesktopServices services,
            ExportActions exports,
            Runnable loadPeople,
            BooleanExpression inSight) {
        this.workspace = workspace;
        this.display = display;
        this.exports = exports;
        answer = BackgroundBinding.from(asked, inSight, StudyAnswer::of, services);
        Stream.<ObservableValue<?>>of(question, unit, given, display.shown())
                .forEach(input -> input.subscribe((before, now) -> ask()));
        ask();

        BooleanExpression answered = holds(answer.map(one -> one.table() != null));
        BooleanExpression drawn = holds(question.map(one -> one.figure != null));
        FigureView figure = new FigureView(
                "description-figure", question.map(one -> one.figure).orElse(Figure.MIXING), display, services);
        figure.wanted().bind(inSight.and(drawn).and(answered));
        answer.subscribe(this::fillTable);
        table.onCopy(this::copy);
        table.onPick(this::pickGroup);
        display.highlight()
                .subscribe(selected -> table.mark(row -> groupOf(row)
                        .filter(group -> group.equals(selected.who()))
                        .isPresent()));
        Label words = Labels.hint(answer.map(StudyAnswer::words).orElse("Adding up the contacts…"));
        words.setId("description-text");

        FlowPane choices = new FlowPane(
                6,
                4,
                Controls.describe(
                        Controls.choice(question, List.of(StudyQuestion.values()), one -> one.title),
                        "question",
                        "Question",
                        "What you want to know about the selected contacts."),
                Controls.showWhen(
                        question.map(StudyQuestion::usesAttribute),
                        menu(
                                new AttributeMenu(workspace, display, services, loadPeople),
                                "attribute",
                                "Attribute",
                                "What people are sorted by here. It is also drawn along the matrix.")),
                Controls.showWhen(
                        question.map(StudyQuestion::usesUnit).flatMap(uses -> answered.map(some -> some && uses)),
                        unitMenu()),
                Controls.showWhen(question.isEqualTo(StudyQuestion.HOMOPHILY).and(answered), givenMenu()),
                Controls.showWhen(answered, exportMenu(drawn)));
        VBox content = Labels.styled(
                new VBox(
                        6,
                        choices,
                        words,
                        Controls.showWhen(drawn.and(answered), figure),
                        Controls.showWhen(drawn.not().and(answered), table)),
                "tab-body");
        choices.getStyleClass().add("choices");
        table.setPrefHeight(StudyAnswer.LEAST_HEIGHT);
        // The pane asks for the least height without giving a width, at which wrapped text counts as one line.
        content.minHeightProperty()
                .bind(choices.heightProperty()
                        .add(words.heightProperty())
                        .add(DoubleExpression.doubleExpression(
                                answer.map(StudyAnswer::leastHeight).orElse(0.0))));
        setContent(content);
        setFitToWidth(true);
        setFitToHeight(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** Puts the choices into the view, from which the figure and the exports take them. */
    private void ask() {
        DisplayedData shown = display.shown().get();
        if (shown == null) {
            asked.set(null);
            return;
        }
        FigureData data = shown.data();
        String attribute = data.categories().map(AttributeCategories::attribute).orElse(NONE);
        boolean isGiven = !given.get().equals(attribute)
                && Description.attributes(data.dataset(), data.hasResult()).contains(given.get());
        FitSettings settings =
                data.hasResult() ? data.result().asked() : workspace.settings().get();
        DescriptionChoices choices = new DescriptionChoices(
                unit.get(),
                question.get() != StudyQuestion.HOMOPHILY
                        ? null
                        : new HomophilyRequest(
                                attribute,
                                isGiven ? given.get() : null,
                                HomophilyRequest.USUAL_PERMUTATIONS,
                                settings.values().get(SearchSettings.SEED)));
        display.change(view -> view.withDescription(choices));
        asked.set(new AskedOfData(question.get(), data, ViewOptions.DEFAULT.withDescription(choices)));
    }

    private MenuButton unitMenu() {
        MenuButton menu = menu(new MenuButton(), "mixing-unit", "Unit", "What the numbers in the matrix are.");
        menu.textProperty()
                .bind(answer.map(one -> one.table() == null
                        ? ""
                        : one.asked()
                                .view()
                                .description()
                                .unit()
                                .suiting(one.asked().data().description())
                                .title()));
        answer.map(StudyAnswer::units)
                .orElse(List.of())
                .subscribe(units -> menu.getItems()
                        .setAll(units.stream()
                                .map(one -> Controls.item(one.title(), () -> unit.set(one)))
                                .toList()));
        return menu;
    }

    private MenuButton givenMenu() {
        MenuButton menu = menu(
                new MenuButton(),
                "given",
                "Given",
                "Compares people only with others of the same class, say, so that what class explains does not count.");
        UnaryOperator<String> title = name -> name.equals(NONE) ? "Among everybody" : "Within each " + name;
        menu.textProperty()
                .bind(asked.map(one -> one.view().description().homophily())
                        .map(HomophilyRequest::given)
                        .orElse(NONE)
                        .map(title));
        asked.map(one -> Stream.concat(
                                Stream.of(NONE),
                                Description.attributes(
                                                one.data().dataset(), one.data().hasResult())
                                        .stream()
                                        .filter(name -> !name.equals(
                                                workspace.attribute().get())))
                        .toList())
                .orElse(List.of())
                .subscribe(names -> menu.getItems()
                        .setAll(names.stream()
                                .map(name -> Controls.item(title.apply(name), () -> given.set(name)))
                                .toList()));
        return menu;
    }

    private SplitMenuButton exportMenu(BooleanExpression drawn) {
        MenuItem figure = Controls.item(
                "Export the figure…", () -> exports.figure(Objects.requireNonNull(question.get().figure)));
        figure.visibleProperty().bind(drawn);
        SplitMenuButton button = Controls.describe(
                new SplitMenuButton(figure, Controls.item("Export all the numbers as CSV…", this::saveFile)),
                "copy-description",
                "Copy table",
                "Copies this answer as a table with its caption, to paste into a document.");
        button.setText("Copy table");
        button.setOnAction(event -> copy());
        return button;
    }

    private void copy() {
        AskedOfData now = asked.get();
        exports.copyTable(passed -> now.question().table(now.requireAttributes(passed), now.view()));
    }

    private void saveFile() {
        DescriptionTable file = question.get().file;
        if (file == null) {
            exports.table(ExportedTable.ATTRIBUTES);
        } else {
            AskedOfData now = asked.get();
            exports.table(
                    file.fileName(),
                    (passed, path) -> file.write(
                            now.requireAttributes(passed).description(),
                            now.view().description(),
                            path));
        }
    }

    private void fillTable(@Nullable StudyAnswer shown) {
        table.setRows(List.of());
        table.getColumns().clear();
        TextTable text = shown == null || shown.asked().question().figure != null ? null : shown.table();
        for (int at = 0; text != null && at < text.header().size(); at++) {
            int column = at;
            String title = text.header().get(column);
            if (text.numeric().get(column)) {
                table.number(
                        title,
                        title,
                        Math.min(140, 30 + 8 * title.length()),
                        row -> row.get(column),
                        Comparator.comparingDouble(row -> valueOf(row.get(column))));
            } else {
                table.text(title, title, 90, row -> row.get(column));
            }
        }
        table.setRows(text == null ? List.of() : text.rows());
    }

    private void pickGroup(List<String> row) {
        groupOf(row).ifPresent(group -> display.select(selection -> selection.with(group)));
    }

    /** The group that a row of the table stands for, if it is one of the result on screen. */
    private Optional<PickTarget.Group> groupOf(List<String> row) {
        return Optional.ofNullable(answer.get())
                .filter(shown ->
                        shown.asked().equals(asked.get()) && shown.asked().question() == StudyQuestion.GROUPS)
                .map(StudyAnswer::table)
                .map(text -> new PickTarget.Group(text.rows().indexOf(row)));
    }

    /** A cell that holds no number, such as a blank, sorts as 0. */
    private static double valueOf(String cell) {
        String digits = cell.replace(",", "");
        return Numbers.isNumber(digits) ? Numbers.parse(digits) : 0;
    }

    private static MenuButton menu(MenuButton menu, String id, String name, String help) {
        Controls.describe(menu, id, name, help);
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(220);
        return menu;
    }

    private static BooleanExpression holds(ObservableValue<Boolean> condition) {
        return BooleanExpression.booleanExpression(condition.orElse(false));
    }
}
