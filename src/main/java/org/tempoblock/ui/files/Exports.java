package org.tempoblock.ui.files;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.data.InputException;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.view.View;
import org.tempoblock.io.image.ImageFormat;
import org.tempoblock.io.image.Page;
import org.tempoblock.io.project.FitCommandLine;
import org.tempoblock.io.report.Methods;
import org.tempoblock.io.report.Outputs;
import org.tempoblock.io.report.Report;
import org.tempoblock.io.table.Gexf;
import org.tempoblock.io.table.Table;
import org.tempoblock.ui.export.ExportDialog;
import org.tempoblock.ui.platform.FileKind;
import org.tempoblock.ui.platform.Services;
import org.tempoblock.ui.state.Display;
import org.tempoblock.ui.state.Status;

/** Writes and copies what is on screen, for a paper or another program. */
public final class Exports {
    private static final FileKind CSV = new FileKind("Table", "csv");

    private final Window owner;
    private final Display display;
    private final Services services;
    private final Writes writes;
    private final Status status;
    private final ObjectProperty<Page> page = new SimpleObjectProperty<>(Page.DEFAULT);

    public Exports(Window owner, Display display, Services services, Writes writes, Status status) {
        this.owner = owner;
        this.display = display;
        this.services = services;
        this.writes = writes;
        this.status = status;
    }

    public void figure(Figure first) {
        new ExportDialog(
                        owner,
                        display.shown().get().data(),
                        display.view().get(),
                        first,
                        services.background(),
                        services.picker())
                .onSaved(file -> status.say("Wrote " + file))
                .remembering(page)
                .show();
    }

    public void table(Table table) {
        Study study = display.study().get();
        services.picker()
                .save("Export a table", table.fileName(), CSV)
                .ifPresent(file -> writes.start(file, () -> table.write(study, file), () -> {}));
    }

    public void network() {
        save("Export the network for Gephi", "", new FileKind("GEXF", "gexf"), Gexf::write);
    }

    public void report() {
        save(
                "Export the report",
                "-report",
                new FileKind("Web page", "html"),
                (study, file) -> Report.write(study, commandLine(study), file));
    }

    /** Every table and figure, into a new folder so that nothing is replaced unasked. */
    public void everything() {
        Study study = display.study().get();
        services.picker()
                .folder("Choose where to put a new folder of tables and figures")
                .ifPresent(parent -> {
                    Path folder = FileNames.unused(parent, FileNames.stem(study.dataset()) + "-results");
                    Page size = page.get();
                    View view = View.DEFAULT.withFolded(display.view().get().folded());
                    writes.start(
                            folder,
                            () -> Outputs.write(study, folder, EnumSet.allOf(ImageFormat.class), size, view),
                            () -> {});
                });
    }

    public void copyMethods() {
        copy("the methods paragraph", Methods::paragraph);
    }

    public void copyCommandLine() {
        if (display.result().get().fit().repeatable()) {
            copy("the command line", Exports::commandLine);
        } else {
            services.messages()
                    .problem(
                            "No command repeats this run",
                            new InputException(
                                    "Its search was stopped early, and where it stood then cannot be repeated. Press Find clusters and let it end, or save the project."));
        }
    }

    private void save(String title, String part, FileKind kind, BiConsumer<Study, Path> write) {
        Study study = display.study().get();
        services.picker()
                .save(title, FileNames.suggest(study.dataset(), part, kind), kind)
                .ifPresent(file -> writes.start(file, () -> write.accept(study, file), () -> {}));
    }

    private void copy(String what, Function<Study, String> text) {
        Study study = display.study().get();
        services.background()
                .run(
                        () -> text.apply(study),
                        made -> {
                            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, made));
                            status.say("Copied " + what + ".");
                        },
                        cause -> services.messages().problem("Nothing was copied", cause));
    }

    private static String commandLine(Study study) {
        return FitCommandLine.of(study.dataset(), study.result()).forThisSystem();
    }
}
