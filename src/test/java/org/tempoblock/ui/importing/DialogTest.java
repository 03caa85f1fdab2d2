package org.tempoblock.ui.importing;

import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** An empty window over which a dialog can be shown. */
abstract class DialogTest extends ApplicationTest {
    Stage owner;

    @Override
    public void start(Stage stage) {
        Application.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        owner = stage;
        stage.setScene(new Scene(new Pane(), 1280, 720));
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    @AfterEach
    void closeDialogs() {
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(owner))
                .forEach(Window::hide));
    }

    /** Shows a dialog, whose outcome arrives once it closes. */
    <T> Future<T> show(Callable<T> dialog) {
        return WaitForAsyncUtils.asyncFx(dialog);
    }

    /** Waits until the control with this id shows the words. */
    void await(String id, String words) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                20,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(() -> lookup(id)
                                .<Labeled>tryQuery()
                                .filter(label -> label.getText().contains(words))
                                .isPresent())
                        .get());
        // New words move the controls around them, and the robot must not aim before they have.
        interact(() -> Window.getWindows().forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        }));
    }
}
