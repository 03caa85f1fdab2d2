package org.tempoblock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.application.Application;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Control;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesktopHabitsTest extends WindowRobot {
    @Test
    void themeAndPlaceAreRemembered() {
        launch();
        keys(KeyCode.SHORTCUT, KeyCode.D);
        run(() -> {
            stage.setX(40);
            stage.setWidth(1100);
        });
        askToClose();
        run(() -> Application.setUserAgentStylesheet(null));
        launch();
        assertThat(Application.getUserAgentStylesheet()).contains("dark");
        assertThat(List.of(stage.getX(), stage.getWidth())).containsExactly(40.0, 1100.0);
    }

    @ParameterizedTest
    @CsvSource({"1280, 690", "960, 510"})
    void controlsHaveNamesAndTooltipsAndNoneIsCutOnASmallScreen(int width, int height) throws IOException {
        fitSchool();
        run(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() == width);
        settle();
        List<Control> controls = get(() -> from(stage.getScene().getRoot())
                .lookup((Node node) ->
                        node instanceof Control && node.isFocusTraversable() && node.getId() != null && inSight(node))
                .queryAllAs(Control.class)
                .stream()
                .toList());
        assertThat(controls).hasSizeGreaterThan(20).allSatisfy(control -> {
            assertThat(control.getAccessibleText()).as(control.getId()).isNotBlank();
            Bounds bounds = control.localToScene(control.getLayoutBounds());
            assertThat(bounds.getMaxX()).as(control.getId()).isLessThanOrEqualTo(width);
            if (control instanceof ButtonBase button) {
                assertThat(button.getTooltip()).as(button.getId()).isNotNull();
                assertThat(((Text) button.lookup(".text")).getText()).isEqualTo(button.getText());
            }
        });
        assertThat(node("#find").localToScene(0, 0).getY()).isLessThan(height - 100);
        assertThat(List.of("#timeline", "#matrix", "#time-clusters"))
                .allSatisfy(
                        figure -> assertThat(node(figure).getAccessibleText()).hasSizeGreaterThan(40));
    }

    @Test
    void helpShowsTheTutorialWithItsPicturesAndTheNotices() {
        launch();
        menu("About");
        assertThat(text("#citation")).contains("Corneli");
        assertThat(text("#notices")).contains("ControlsFX");
        click("Close");
        keys(KeyCode.F1);
        assertThat(from(node("#tutorial")).lookup(".image-view").queryAllAs(ImageView.class))
                .isNotEmpty()
                .allSatisfy(picture -> assertThat(picture.getImage().getWidth()).isPositive());
        assertThat(stage.getIcons()).hasSize(5);
    }
}
