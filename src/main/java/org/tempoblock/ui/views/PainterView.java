package org.tempoblock.ui.views;

import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.image.ImageView;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tempoblock.figure.draw.Drawing;
import org.tempoblock.figure.draw.FigureStyle;
import org.tempoblock.figure.view.FigurePainter;
import org.tempoblock.ui.platform.DesktopServices;
import org.tempoblock.ui.platform.NewestOnlyRunner;

/** Shows any figure that needs no zoom or highlight, as large as this region. It is painted in the background. */
public final class PainterView extends Pane {
    private static final double LEAST_SIDE = 40;

    private record Order(FigurePainter painter, FigureStyle style, double width, double height, double scale) {}

    private record Picture(WritableImage image, String summary) {}

    private final ObservableValue<FigurePainter> painter;
    private final ObservableValue<Boolean> dark;
    private final NewestOnlyRunner worker;
    private final ImageView picture = new ImageView();
    private @Nullable Order ordered;

    /** The view is empty while the painter is null. */
    public PainterView(
            String id,
            ObservableValue<FigurePainter> painter,
            ObservableValue<Boolean> dark,
            DesktopServices services) {
        this.painter = painter;
        this.dark = dark;
        worker = new NewestOnlyRunner(
                services.background().disposable(),
                cause -> services.messages().problem("A figure could not be drawn", cause));
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setMinSize(0, 0);
        setPrefSize(LEAST_SIDE, LEAST_SIDE);
        VBox.setVgrow(this, Priority.ALWAYS);
        picture.setManaged(false);
        getChildren().add(picture);
        painter.subscribe((before, now) -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        FigurePainter figure = painter.getValue();
        if (figure == null || Math.min(getWidth(), getHeight()) < LEAST_SIDE) {
            worker.cancel();
            ordered = null;
            picture.setImage(null);
            return;
        }
        Order order = new Order(
                figure,
                dark.getValue() ? FigureStyle.DARK : FigureStyle.LIGHT,
                Math.floor(getWidth()),
                Math.floor(getHeight()),
                getScene().getWindow().getRenderScaleX());
        if (!order.equals(ordered)) {
            ordered = order;
            worker.submit(() -> paint(order), painted -> {
                picture.setImage(painted.image());
                picture.setFitWidth(order.width());
                picture.setFitHeight(order.height());
                setAccessibleText(painted.summary());
            });
        }
    }

    private static Picture paint(Order order) {
        Drawing drawing = order.painter().drawing(order.style(), order.width(), order.height());
        return new Picture(
                FigureView.image(drawing, order.scale()), order.painter().summary());
    }
}
