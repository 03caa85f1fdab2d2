package org.tempoblock.ui.views;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.tempoblock.figure.Figure;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.draw.FigureStyle;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.Highlight;
import org.tempoblock.figure.view.ViewOptions;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.platform.NewestOnlyRunner;
import org.tempoblock.ui.state.DisplayState;
import org.tempoblock.ui.state.DisplayedData;

/**
 * Shows a figure as large as this region. It is laid out and painted in the background, at most once a pulse, by the
 * code that exports it.
 */
public final class FigureView extends Pane {
    private static final double LEAST_SIDE = 40;
    private static final double NARROW = 400;
    private static final double LOW = 220;
    private static final double SMALL_FONT = 11;

    private record PaintRequest(
            Figure figure,
            FigureData data,
            ViewOptions view,
            FigureStyle style,
            double width,
            double height,
            double scale) {}

    private record PaintedFigure(FigureData data, Drawing drawing, WritableImage image, String summary) {}

    private final ObservableValue<Figure> figure;
    private final DisplayState display;
    private final NewestOnlyRunner painter;
    private final ImageView picture = new ImageView();
    private final ReadOnlyObjectWrapper<Drawing> drawing = new ReadOnlyObjectWrapper<>();
    private final ObservableValue<Number> scale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1.0);
    private final BooleanProperty wanted = new SimpleBooleanProperty(true);
    private @Nullable PaintRequest ordered;
    private @Nullable FigureData onScreen;

    public FigureView(String id, ObservableValue<Figure> figure, DisplayState display, DesktopServices services) {
        this.figure = figure;
        this.display = display;
        painter = new NewestOnlyRunner(
                services.background().disposable(),
                cause -> services.messages().problem("A figure could not be drawn", cause));
        setId(id);
        getStyleClass().add("figure");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(LEAST_SIDE, LEAST_SIDE);
        VBox.setVgrow(this, Priority.ALWAYS);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        picture.setManaged(false);
        getChildren().addAll(picture, Labels.styled(new Region(), "focus-ring"), new HoverOverlay(this));
        new FigureGestures(this, display).install();
        Stream.<ObservableValue<?>>of(
                        figure, display.shown(), display.live(), display.view(), display.dark(), scale, wanted)
                .forEach(input -> input.subscribe((before, now) -> requestLayout()));
    }

    /** Set it to false while the figure is out of sight. */
    public BooleanProperty wanted() {
        return wanted;
    }

    /** What is on screen; null while nothing is. */
    public ReadOnlyObjectProperty<Drawing> drawing() {
        return drawing.getReadOnlyProperty();
    }

    /** False while the picture is of an earlier result, whose clusters may no longer exist. */
    boolean upToDate() {
        DisplayedData shown = display.shown().get();
        return drawing.get() != null && shown != null && shown.data().equals(onScreen);
    }

    Figure figure() {
        return figure.getValue();
    }

    @Override
    protected void layoutChildren() {
        getManagedChildren().forEach(child -> child.resizeRelocate(0, 0, getWidth(), getHeight()));
        DisplayedData shown = display.shown().get();
        if (shown == null
                || !wanted.get()
                || !figure().available(shown.data())
                || Math.min(getWidth(), getHeight()) < LEAST_SIDE) {
            painter.cancel();
            ordered = null;
            picture.setImage(null);
            drawing.set(null);
            return;
        }
        FigureStyle theme = display.dark().get() ? FigureStyle.DARK : FigureStyle.LIGHT;
        FigureStyle style = getWidth() < NARROW || getHeight() < LOW ? theme.withFontSize(SMALL_FONT) : theme;
        FigureData live = figure() == Figure.TIMELINE || figure() == Figure.MATRIX
                ? display.live().get()
                : null;
        ViewOptions view = display.view().get();
        PaintRequest request = new PaintRequest(
                figure(),
                live == null ? shown.data() : live,
                live == null ? view : view.unzoomed().withHighlight(Highlight.NONE),
                style,
                Math.floor(getWidth()),
                Math.floor(getHeight()),
                scale.getValue().doubleValue());
        if (!request.equals(ordered)) {
            ordered = request;
            painter.submit(() -> paint(request), painted -> show(painted, request.scale()));
        }
    }

    private static PaintedFigure paint(PaintRequest request) {
        Drawing drawing = request.figure()
                .draw(request.data(), request.view(), request.style(), request.width(), request.height());
        return new PaintedFigure(
                request.data(),
                drawing,
                image(drawing, request.scale()),
                request.figure().summary(request.data(), request.view()));
    }

    static WritableImage image(Drawing drawing, double scale) {
        BufferedImage pixels = drawing.image(scale);
        IntBuffer buffer = IntBuffer.wrap(((DataBufferInt) pixels.getRaster().getDataBuffer()).getData());
        return new WritableImage(
                new PixelBuffer<>(pixels.getWidth(), pixels.getHeight(), buffer, PixelFormat.getIntArgbPreInstance()));
    }

    private void show(PaintedFigure painted, double pixelsPerPoint) {
        picture.setImage(painted.image());
        picture.setFitWidth(painted.image().getWidth() / pixelsPerPoint);
        picture.setFitHeight(painted.image().getHeight() / pixelsPerPoint);
        setAccessibleText(painted.summary());
        onScreen = painted.data();
        drawing.set(painted.drawing());
    }
}
