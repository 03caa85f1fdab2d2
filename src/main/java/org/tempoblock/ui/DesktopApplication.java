package org.tempoblock.ui;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;

/** Joins the window to the real desktop. */
public final class DesktopApplication extends Application {
    @Override
    public void start(Stage stage) {
        stage.setTitle("Tempoblock");
        stage.setScene(new Scene(new BorderPane(), 1280, 720));
        stage.show();
    }
}
