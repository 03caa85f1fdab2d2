package org.tempoblock.io.report;

import java.nio.file.Path;
import java.util.Set;
import org.tempoblock.analysis.summary.Study;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.View;
import org.tempoblock.io.AtomicFile;
import org.tempoblock.io.image.ImageFormat;
import org.tempoblock.io.image.Page;
import org.tempoblock.io.table.SummaryJson;
import org.tempoblock.io.table.Table;

/** Writes a result into a folder, in the same way for the command line and the window. */
public final class Outputs {
    private Outputs() {}

    /** Writes the summary, the tables, and each figure that the data allows in each of the formats. */
    public static void write(Study study, Path folder, Set<ImageFormat> formats) {
        write(study, folder, formats, Page.DEFAULT);
    }

    public static void write(Study study, Path folder, Set<ImageFormat> formats, Page page) {
        AtomicFile.createFolder(folder);
        Table.writeAll(study, folder);
        SummaryJson.write(study, folder.resolve("summary.json"));
        if (formats.isEmpty()) {
            return;
        }
        FigureData data = FigureData.of(study);
        for (Figure figure : Figure.values()) {
            if (figure.available(data)) {
                Drawing drawing = page.draw(figure, data, View.DEFAULT);
                for (ImageFormat format : formats) {
                    format.write(
                            drawing,
                            figure.summary(data, View.DEFAULT),
                            page.dpi(),
                            folder.resolve(figure.fileName() + "." + format.extension()));
                }
            }
        }
    }
}
