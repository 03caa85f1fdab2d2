package org.tempoblock.ui.shell;

import javafx.stage.Stage;
import org.tempoblock.ui.details.Renamer;
import org.tempoblock.ui.files.Exports;
import org.tempoblock.ui.files.Loading;
import org.tempoblock.ui.files.Opener;
import org.tempoblock.ui.files.ProjectKeeper;
import org.tempoblock.ui.files.RecentFiles;
import org.tempoblock.ui.files.Writes;
import org.tempoblock.ui.help.Help;
import org.tempoblock.ui.platform.Services;
import org.tempoblock.ui.runs.ComparisonDialog;
import org.tempoblock.ui.search.SearchRunner;
import org.tempoblock.ui.state.Display;
import org.tempoblock.ui.state.NameHistory;
import org.tempoblock.ui.state.Run;
import org.tempoblock.ui.state.Status;
import org.tempoblock.ui.state.Workspace;

/** The window's state and the objects that act on it, made once and handed to the panels and the menus. */
record Parts(
        Stage stage,
        Services services,
        Workspace workspace,
        Display display,
        Status status,
        SearchRunner runner,
        NameHistory history,
        Renamer renamer,
        RecentFiles recent,
        Loading loading,
        ProjectKeeper keeper,
        Opener opener,
        Exports exports,
        Help help) {
    static Parts wire(Stage stage, Services services) {
        Workspace workspace = new Workspace();
        Display display = new Display(workspace, services);
        Status status = new Status();
        workspace.onReplaced(() -> status.say(""));
        SearchRunner runner = new SearchRunner(workspace, display, services);
        NameHistory history = new NameHistory(workspace);
        RecentFiles recent = new RecentFiles(services.preferences());
        Loading loading = new Loading(services.background());
        Writes writes = new Writes(services, status);
        ProjectKeeper keeper = new ProjectKeeper(workspace, services, writes, recent, runner.running()::get);
        return new Parts(
                stage,
                services,
                workspace,
                display,
                status,
                runner,
                history,
                new Renamer(stage, display, history),
                recent,
                loading,
                keeper,
                new Opener(stage, workspace, services, loading, keeper, recent),
                new Exports(stage, display, services, writes, status),
                new Help(stage, services));
    }

    void compareRuns() {
        new ComparisonDialog(stage, workspace, services).show();
    }

    void removeRun() {
        Run run = workspace.current().get();
        services.messages()
                .ask("Remove run " + run.number() + "?", "Its result and names go with it.", "Remove")
                .ifPresent(answer -> workspace.remove(run));
    }
}
