package org.tempoblock.io.image;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.View;
import org.tempoblock.io.AtomicFile;

/** The kinds of file that a figure can be. */
public enum ImageFormat {
    SVG,
    PDF,
    PNG;

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Figure figure, FigureData data, View view, Page page, Path file) {
        write(page.draw(figure, data, view), figure.summary(data, view), page.dpi(), file);
    }

    /** Writes a drawing that is laid out in points. */
    public void write(Drawing drawing, String description, int dpi, Path file) {
        AtomicFile.write(file, out -> {
            switch (this) {
                case SVG -> out.write(Svg.document(drawing, description).getBytes(StandardCharsets.UTF_8));
                case PDF -> Pdf.write(drawing, description, out);
                case PNG -> Png.write(drawing, dpi, out);
            }
        });
    }
}
