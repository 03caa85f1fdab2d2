package org.tempoblock.ui.state;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.tempoblock.analysis.FitSettings;
import org.tempoblock.counts.Binning;
import org.tempoblock.counts.Counts;
import org.tempoblock.counts.CountsCache;
import org.tempoblock.counts.TimeAxis;
import org.tempoblock.data.Dataset;
import org.tempoblock.figure.draw.PickTarget;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Highlight;
import org.tempoblock.figure.view.ViewOptions;
import org.tempoblock.selection.PeopleFilter;
import org.tempoblock.selection.Selection;
import org.tempoblock.settings.Setting;
import org.tempoblock.shown.ShownResult;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.platform.NewestOnlyRunner;

/** What is on screen. It follows the workspace through background work, and holds the one highlight and zoom. */
public final class DisplayState {
    /** A stretch of time in the file's own numbers. */
    public record Span(double start, double end) {}

    private final Workspace workspace;
    private final NewestOnlyRunner worker;
    private final ReadOnlyObjectWrapper<DisplayedData> shown = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Counts> counts = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper countsProblem = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<ShownResult> result = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<ViewOptions> view = new SimpleObjectProperty<>(ViewOptions.FOLDED);
    private final ObservableValue<Highlight> highlight = view.map(ViewOptions::highlight);
    private final ObservableValue<Span> selectedSpan = highlight.map(this::span);

    private final ObjectProperty<FigureData> live = new SimpleObjectProperty<>();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private @Nullable CountsCache cache;
    private @Nullable DisplayRequest asked;

    public DisplayState(Workspace workspace, DesktopServices services) {
        this.workspace = workspace;
        worker = new NewestOnlyRunner(
                services.background().disposable(),
                cause -> services.messages().problem("The data cannot be shown", cause));
        result.bind(shown.map(DisplayedData::result));
        workspace.onReplaced(this::clear);
        workspace.onChanged(this::update);
    }

    /** What the views show; null until the first counts are ready. */
    public ReadOnlyObjectProperty<DisplayedData> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The result on screen ; null while raw data is shown. */
    public ReadOnlyObjectProperty<ShownResult> result() {
        return result.getReadOnlyProperty();
    }

    /** The counts under the sidebar's settings; null when those settings give none. */
    public ReadOnlyObjectProperty<Counts> counts() {
        return counts.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty countsProblem() {
        return countsProblem.getReadOnlyProperty();
    }

    /** Whether the settings have changed since the current run. */
    public ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    public ObjectProperty<ViewOptions> view() {
        return view;
    }

    public ObservableValue<Highlight> highlight() {
        return highlight;
    }

    /** The range dragged on the timeline, or null. */
    public ObservableValue<Span> selectedSpan() {
        return selectedSpan;
    }

    /** The best labels of the search under way, which the timeline and the matrix then show; otherwise null. */
    public ObjectProperty<FigureData> live() {
        return live;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public void change(UnaryOperator<ViewOptions> change) {
        view.set(change.apply(view.get()));
    }

    public void select(UnaryOperator<Highlight> change) {
        change(now -> now.withHighlight(change.apply(now.highlight())));
    }

    /** Leaves people out of the next run, or keeps only them. Those who are all that have some value are named by it. */
    public void selectPeople(List<String> ids, boolean keep) {
        Dataset dataset = workspace.dataset().get();
        Setting<PeopleFilter> setting = keep ? Selection.ONLY : Selection.WITHOUT;
        PeopleFilter named = PeopleFilter.naming(dataset, ids);
        workspace.select(selection ->
                selection.with(setting, keep ? named : selection.people(setting).plus(named)));
    }

    /** Gives the counts of the open data, on whichever thread it is asked. */
    public Supplier<Counts> counter(Binning binning) {
        CountsCache source = cache();
        return () -> source.get(binning);
    }

    private CountsCache cache() {
        // A selection may name an attribute that was loaded since.
        if (cache == null || !cache.knowsAttributesOf(workspace.dataset().get())) {
            cache = new CountsCache(workspace.dataset().get());
        }
        return cache;
    }

    private void clear() {
        worker.cancel();
        cache = null;
        asked = null;
        view.set(ViewOptions.FOLDED);
        shown.set(null);
        counts.set(null);
    }

    private void update() {
        Dataset dataset = workspace.dataset().get();
        FitSettings settings = workspace.settings().get();
        Run run = workspace.current().get();
        stale.set(run != null && !run.settingsForAnother().equals(settings));
        DisplayRequest request = new DisplayRequest(
                dataset,
                settings.binning(),
                settings.stays(),
                workspace.attributeOrNull(),
                run,
                run == null ? null : run.result());
        if (!request.equals(asked)) {
            asked = request;

            countsProblem.set("");
            CountsCache source = cache();
            DisplayedData previous = shown.get();
            worker.submit(() -> request.answer(source, previous), this::show);
        }
    }

    private void show(DisplayRequest.DisplayAnswer answer) {
        counts.set(answer.counts());
        countsProblem.set(answer.problem());
        DisplayedData next = answer.shown();
        DisplayedData before = shown.get();
        if (next == null) {
            return;
        }
        if (before != null && !before.counts().equals(next.counts())) {
            change(now -> now.unzoomed().withHighlight(Highlight.NONE));
        } else if (before != null
                && (before.data().fitted() != next.data().fitted()
                        || (next.data().fitted()
                                && !before.data().clusters().equals(next.data().clusters())))) {
            select(Highlight::withoutClusters);
        }
        shown.set(next);
    }

    private @Nullable Span span(Highlight selected) {
        if (selected.when() instanceof PickTarget.Range range) {
            TimeAxis axis = shown.get().counts().axis();
            return new Span(axis.start(range.first()), axis.end(range.last()));
        }
        return null;
    }
}
