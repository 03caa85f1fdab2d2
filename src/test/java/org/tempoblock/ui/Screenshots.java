package org.tempoblock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.File;
import java.io.IOException;
import javafx.scene.control.TableView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Remakes the manual's pictures. Its name keeps it out of ordinary test runs; ask for it with -Dtest=Screenshots. */
class Screenshots extends WindowRobot {
    @Test
    void ofTheSchool() throws IOException {
        launch();
        click("#sample-school");

        save("opened");
        click("#social-groups-choice");
        click("#find");
        save("result");
        click("#time-clusters-tab");
        TableView<?> timeClusters = (TableView<?>) node("#time-clusters-table");
        run(() -> timeClusters.getSelectionModel().selectLast());
        click("#networks-choice");
        save("selection");
    }

    @Test
    void ofTheConference() throws IOException {
        launch();
        click("#sample-conference");
        click("#social-groups-choice");
        click("#find");
        save("window");
    }

    private void save(String name) throws IOException {
        click("#status");
        WritableImage shot = get(() -> stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        assertThat(ImageIO.write(image, "png", new File("docs/images", name + ".png")))
                .isTrue();
    }
}
