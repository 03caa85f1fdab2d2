package org.tempoblock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import javafx.scene.control.TableView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Remakes the manual's pictures. Its name keeps it out of ordinary test runs; ask for it with -Dtest=Screenshots. */
class Screenshots extends WindowRobot {
    /** The school's phases, by when each first begins. */
    private static final Map<String, String> PLANTED = Map.of(
            "Mon 08:30",
            "Lessons",
            "Mon 10:00",
            "Breaks",
            "Mon 12:00",
            "Lunch 1",
            "Mon 12:45",
            "Lunch 2",
            "Mon 16:00",
            "Night");

    @Test
    void ofTheTutorial() throws IOException {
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

        for (int row = 0; row < timeClusters.getItems().size(); row++) {
            int picked = row;
            run(() -> timeClusters.getSelectionModel().select(picked));
            click("#rename-time-cluster");
            String when = rows("#time-clusters-table").get(row).get(3);
            fill("#new-name", PLANTED.get(when.substring(0, "Mon 00:00".length())));
            click("OK");
        }
        keys(KeyCode.ESCAPE);
        click("#fold-gaps");
        click("#rates-choice");
        click("#groups-tab");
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
