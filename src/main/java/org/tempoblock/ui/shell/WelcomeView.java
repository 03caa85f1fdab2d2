package org.tempoblock.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tempoblock.ui.controls.Controls;
import org.tempoblock.ui.controls.Labels;
import org.tempoblock.ui.files.Opener;
import org.tempoblock.ui.files.RecentFiles;
import org.tempoblock.ui.files.Sample;
import org.tempoblock.ui.help.Help;

/** What the window shows until a file is open. */
final class WelcomeView extends ScrollPane {
    private static final int RECENT_SHOWN = 4;

    WelcomeView(Opener opener, RecentFiles recent, Help help) {
        Button open = Controls.button(
                "open", "Open a file…", "Opens a list of contacts, or a project that you saved.", opener::choose);
        open.getStyleClass().addAll("primary", Styles.ACCENT);
        open.setPrefWidth(236);
        HBox samples = new HBox(12);
        samples.setAlignment(Pos.CENTER);
        Stream.of(Sample.values()).forEach(sample -> samples.getChildren().add(card(sample, opener)));
        VBox.setMargin(samples, new Insets(0, 0, 8, 0));
        Label invitation = Labels.heading("Or try a simulated sample");
        VBox.setMargin(invitation, new Insets(20, 0, 0, 0));
        HBox links = new HBox(
                24,
                Controls.link("tutorial-link", "Ten-minute tutorial", "Opens the tutorial.", help::showTutorial),
                Controls.link(
                        "public-link",
                        "Public datasets…",
                        "Lists published contact data to download.",
                        opener::choosePublicDataset));
        links.setAlignment(Pos.CENTER);
        VBox page = new VBox(
                Labels.styled(new Label("Tempoblock"), "name"),
                Labels.paragraph(
                        "Finds the groups of people and the phases of time in a list of timestamped contacts."),
                open,
                Labels.hint(
                        "or drop it here: one row a contact, with a time and two people. Your data stays on this computer."),
                invitation,
                samples,
                links,
                recentFiles(recent, opener));
        setContent(Labels.styled(page, "welcome"));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    private static Button card(Sample sample, Opener opener) {
        Button card = Controls.button(
                "sample-" + sample.name().toLowerCase(Locale.ROOT),
                sample.title(),
                "Opens this simulated sample.",
                () -> opener.open(sample));
        Label description = Labels.hint(sample.description());
        description.setPrefWidth(208);
        card.setGraphic(new VBox(4, Labels.heading(sample.title()), description));
        card.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return Labels.styled(card, "sample");
    }

    private static Node recentFiles(RecentFiles recent, Opener opener) {
        VBox list = new VBox(6, Labels.heading("Recent"));
        list.setAlignment(Pos.CENTER);
        VBox.setMargin(list, new Insets(8, 0, 0, 0));
        recent.entries().stream().limit(RECENT_SHOWN).forEach(files -> {
            Hyperlink link = Controls.link(
                    "recent-" + list.getChildren().size(),
                    RecentFiles.title(files),
                    files.get(0).toString(),
                    () -> opener.open(files));
            list.getChildren().add(link);
        });
        return Controls.showWhen(Bindings.isNotEmpty(recent.entries()), list);
    }
}
