package org.tempoblock.ui.export;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.tempoblock.export.image.ImageFormat;
import org.tempoblock.export.image.PrintPage;
import org.tempoblock.export.image.RasterWriter;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.view.CaptionedFigure;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.FigureWords;
import org.tempoblock.figure.view.ViewOptions;
import org.tempoblock.message.InputException;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.platform.BackgroundExecutor;
import org.tempoblock.ui.platform.FileKind;
import org.tempoblock.ui.platform.FilePicker;
import org.tempoblock.ui.platform.NewestOnlyRunner;

/** Sizes a figure for print with a live preview and a caption, and saves it or copies it to the clipboard. */
public final class ExportDialog {
    private record RenderedPage(Drawing drawing, Image image, String description, String caption, String withheld) {}

    /** A figure and a page that have passed the gate. */
    private record ReadyFigure(CaptionedFigure figure, PrintPage page) {
        Drawing draw() {
            return page.draw(figure);
        }
    }

    private static final FileKind TIFF = new FileKind("TIFF figure", "tiff", "tif");

    private final FigureData data;
    private final PseudonymChoices pseudonyms;
    private final ObservableValue<GatedFigures> gated;
    private final BackgroundExecutor background;
    private final FilePicker picker;
    private final ExportForm form;
    private final NewestOnlyRunner previews;
    private final Stage stage = new Stage();
    private final PagePreview preview = new PagePreview();
    private final TextArea caption = Controls.describe(
            new TextArea(),
            "export-caption",
            "Caption",
            "What the figure shows and how it was made, to go under it in a paper.");
    private final StringProperty withheld = new SimpleStringProperty("");
    private final StringProperty size = new SimpleStringProperty("");
    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final BooleanProperty invalid = new SimpleBooleanProperty();
    private Consumer<Path> saved = file -> {};
    private Consumer<PrintPage> used = page -> {};

    public ExportDialog(
            Window owner,
            FigureData data,
            ViewOptions view,
            Figure first,
            BackgroundExecutor background,
            FilePicker picker,
            PseudonymChoices pseudonyms) {
        this.data = data;
        this.pseudonyms = pseudonyms;
        gated = pseudonyms.gate().map(gate -> new GatedFigures(data, gate));
        this.background = background;
        this.picker = picker;
        form = new ExportForm(first, view);
        previews = new NewestOnlyRunner(background.disposable(), this::failed);
        Scene scene = new Scene(new Pane());
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        stage.setScene(scene);
        stage.initOwner(owner);
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle("Export figure");
        stage.setWidth(Math.max(640, Math.min(1040, owner.getWidth() - 40)));
        stage.setHeight(Math.max(420, Math.min(720, owner.getHeight() - 40)));
        stage.setOnHidden(event -> previews.cancel());
        stage.setOnCloseRequest(event -> {
            // The dialog stays open during a write, so that it can show a failure.
            if (busy.get()) {
                event.consume();
            }
        });
    }

    /** Called with the file once it is written, after which the dialog closes. */
    public ExportDialog onSaved(Consumer<Path> listener) {
        saved = listener;
        return this;
    }

    /** Starts from the page that the property holds, and puts there each page that is saved or copied. */
    public ExportDialog remembering(Property<PrintPage> page) {
        form.show(page.getValue());
        form.editor.words.set(page.getValue().words());
        used = page::setValue;
        return this;
    }

    public void show() {
        stage.getScene().setRoot(content());
        stage.show();
        form.onChange(() -> {
            invalid.set(!form.valid());
            status.set("");
            problem.set("");
            refresh();
        });
        Subscription following = gated.subscribe((before, now) -> refresh());
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        preview.layoutBoundsProperty().subscribe(bounds -> refresh());
    }

    private BorderPane content() {
        Region controls = ExportControls.of(form, data, pseudonyms);
        controls.setPadding(new Insets(14, 16, 8, 16));
        ScrollPane side = new ScrollPane(controls);
        side.setFitToWidth(true);
        side.setPrefWidth(370);
        Button copy = Controls.button(
                "export-copy",
                "Copy image",
                "Copies the figure to the clipboard, to paste into a document.",
                this::copy);
        Button save = Controls.button("export-save", "Save…", "Writes the figure to a file.", this::save);
        Button close = Controls.button("export-close", "Close", "Closes this dialog.", stage::close);
        copy.disableProperty().bind(busy.or(invalid));
        save.disableProperty().bind(busy.or(invalid));
        close.disableProperty().bind(busy);
        save.setDefaultButton(true);
        close.setCancelButton(true);
        // On Linux and Windows, Enter presses the focused button rather than the default one.
        stage.setOnShown(event -> save.requestFocus());
        VBox messages = new VBox(
                2,
                Controls.row(Labels.hint(size), Labels.paragraph(status)),
                Labels.problem(problem),
                Labels.problem(withheld));
        messages.setAlignment(Pos.CENTER_LEFT);
        HBox footer = Controls.row(messages, Controls.spacer(), copy, close, save);
        footer.setPadding(new Insets(10, 16, 10, 16));
        return new BorderPane(new BorderPane(preview, null, null, words(), null), null, null, footer, side);
    }

    /** What stands under the preview: the figure's titles and note, and its caption. */
    private VBox words() {
        caption.setEditable(false);
        caption.setWrapText(true);
        caption.setPrefRowCount(3);
        caption.setPrefColumnCount(10);
        HBox.setHgrow(caption, Priority.ALWAYS);
        Button copy = Controls.button("export-copy-caption", "Copy caption", "Copies the caption as text.", () -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, caption.getText()));
            status.set("Copied the caption.");
        });
        // Until the new caption has come, the old one may be of another figure, or hold real ids.
        copy.disableProperty().bind(caption.disabledProperty());
        VBox words = new VBox(6, form.editor.controls(), Controls.row(caption, copy));
        words.setPadding(new Insets(8, 16, 0, 0));
        return words;
    }

    private void refresh() {
        Supplier<ReadyFigure> ready = ready();
        FigureWords typed = form.editor.words.get();
        ToDoubleFunction<Drawing> scale = preview.scale();
        caption.setDisable(true);
        previews.submit(
                () -> {
                    ReadyFigure made = ready.get();
                    Drawing drawn = made.draw();
                    return new RenderedPage(
                            drawn,
                            PagePreview.toImage(drawn.image(scale.applyAsDouble(drawn))),
                            made.figure().painter().summary(),
                            made.figure().caption(),
                            typed.withheldFrom(made.page().words()).orElse(""));
                },
                rendered -> {
                    caption.setText(rendered.caption());
                    caption.setDisable(false);
                    withheld.set(rendered.withheld());
                    form.editor.drawing.set(rendered.drawing());
                    preview.show(rendered.image(), rendered.description());
                    size.set(form.size(rendered.drawing()));
                });
    }

    private void copy() {
        Supplier<ReadyFigure> ready = ready();
        int dpi = form.dpi.get();
        work(
                "Copying…",
                () -> PagePreview.toImage(RasterWriter.image(ready.get().draw(), dpi)),
                image -> {
                    if (Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image))) {
                        status.set("Copied to the clipboard.");
                    } else {
                        failed(new InputException("The clipboard did not take the image. Save it as a PNG instead."));
                    }
                });
    }

    private void save() {
        ImageFormat format = form.format.get();
        Supplier<ReadyFigure> ready = ready();
        int dpi = form.dpi.get();
        picker.save(
                        "Export figure",
                        form.figure.get().fileName() + "." + format.extension(),
                        format == ImageFormat.TIFF ? TIFF : new FileKind(format.name() + " figure", format.extension()))
                .ifPresent(file -> work(
                        "Writing…",
                        () -> {
                            ReadyFigure made = ready.get();
                            format.write(made.draw(), made.figure().painter().summary(), dpi, file);
                            return file;
                        },
                        written -> {
                            stage.close();
                            saved.accept(written);
                        }));
    }

    private <T> void work(String doing, Callable<T> work, Consumer<T> done) {
        used.accept(form.page());
        problem.set("");
        status.set(doing);
        busy.set(true);
        background.run(
                work,
                value -> {
                    busy.set(false);
                    done.accept(value);
                },
                cause -> {
                    busy.set(false);
                    failed(cause);
                });
    }

    private void failed(Throwable cause) {
        status.set("");
        if (cause instanceof InputException refusal) {
            problem.set(refusal.message().withLabels());
        } else if (cause instanceof OutOfMemoryError) {
            problem.set("There is not enough memory for an image of this size. Lower the DPI, or choose PDF or SVG.");
        } else {
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), cause);
        }
    }

    /** The choices are read now, on the FX thread, and the drawing is made later in the background. */
    private Supplier<ReadyFigure> ready() {
        PrintPage page = form.page();
        Figure figure = form.figure.get();
        ViewOptions view = form.view();
        GatedFigures passed = gated.getValue();
        return () -> new ReadyFigure(
                figure.captioned(passed.data(), passed.view(view)), page.with(passed.words(page.words())));
    }
}
