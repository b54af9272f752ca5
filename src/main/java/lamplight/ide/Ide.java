package lamplight.ide;

import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import javax.swing.WindowConstants;
import lamplight.files.DataFolder;
import lamplight.ide.commands.EditCommands;
import lamplight.ide.commands.FileCommands;
import lamplight.ide.commands.GameCommands;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.Opener;
import lamplight.ide.documents.Saver;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.play.PlayController;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsKeeper;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.window.MainWindow;
import lamplight.ide.window.Menus;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Toolbar;
import lamplight.ide.window.Workbench;
import lamplight.ide.workspace.Analyst;
import lamplight.ide.workspace.Builder;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;

/** Puts the IDE together. Everything is made here, on the event thread, and handed to what needs it. */
public final class Ide {
    private final Workers workers = Workers.start();
    private final JFrame frame = new JFrame();
    private final Workspace workspace = new Workspace();
    private final Opener opener;
    private final Saver saver;
    private final SettingsKeeper settingsKeeper;
    private final CountDownLatch closed = new CountDownLatch(1);

    public Ide(List<Plugin> plugins, DataFolder data, Settings settings) {
        Languages languages =
                new Languages(plugins.stream().map(Plugin::language).toList());
        Dialogs dialogs = new Dialogs(frame);
        StatusBar status = new StatusBar(workspace);
        Analyst analyst = new Analyst(workspace, workers.analysis());
        Builder builder = new Builder(analyst, workers.player());
        settingsKeeper = new SettingsKeeper(settings, data.settings(), workers.disk());
        opener = new Opener(workspace, languages, workers.disk(), dialogs);
        saver = new Saver(workspace, workers.disk(), dialogs);
        Exporter exporter = new Exporter(builder, workers.disk(), dialogs, status::say);
        PlayController controller = new PlayController(builder, workers.player(), workers.disk(), dialogs, status::say);

        EditorTabs editors = new EditorTabs(workspace, opener, saver::close, settings.editorFont());
        editors.caretMoves().listen(status::showCaret);
        ProblemsPanel problems = new ProblemsPanel(workspace, editors);
        PlayPanel play = new PlayPanel(
                controller,
                plugins.stream().collect(Collectors.toMap(Plugin::language, Plugin::view)),
                settings.playFontSize);
        Workbench workbench = new Workbench(editors, settings.dividers);
        workbench.add(Workbench.Region.BOTTOM, "Problems", problems);
        workbench.add(Workbench.Region.UPPER_RIGHT, "Play", play);
        controller.started().listen(started -> play.takeFocus());
        builder.refusals().listen(error -> {
            workbench.reveal(problems);
            problems.select(error);
            editors.show(error.span());
            status.say("The game cannot run yet. " + error.message());
        });

        Menus menus = new Menus();
        FileCommands files = new FileCommands(menus, workspace, languages, opener, saver, exporter, this::quit);
        new EditCommands(menus, editors);
        GameCommands game = new GameCommands(menus, workspace, controller);
        workspace.active().watch(document -> menus.refresh());
        Toolbar toolbar = new Toolbar(
                List.of(files.newGame, files.open, files.save),
                game.run,
                List.of(game.restart, game.stepBack),
                List.of(files.export));
        new MainWindow(frame, workspace, menus, toolbar, workbench, status);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
    }

    public void show(List<Path> files) {
        frame.setVisible(true);
        open(files);
    }

    public void open(List<Path> files) {
        files.forEach(opener::open);
    }

    public JFrame frame() {
        return frame;
    }

    private void quit() {
        saver.settleAll(this::close);
    }

    /** Closes without asking. */
    public void close() {
        settingsKeeper.flush();
        workers.close();
        frame.dispose();
        closed.countDown();
    }

    /** Waits until the window has closed and its last files are written. */
    public void awaitClose() throws InterruptedException {
        closed.await();
        workers.disk().awaitEnd();
    }
}
