package lamplight.ide;

import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import lamplight.files.DataFolder;
import lamplight.files.VersionStore;
import lamplight.ide.commands.EditCommands;
import lamplight.ide.commands.FileCommands;
import lamplight.ide.commands.GameCommands;
import lamplight.ide.commands.HelpCommands;
import lamplight.ide.commands.ViewCommands;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.documents.OutsideChanges;
import lamplight.ide.documents.Recovery;
import lamplight.ide.documents.TabRestorer;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.FindBar;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.map.MapPanel;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsWriter;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.window.FileDrops;
import lamplight.ide.window.MainWindow;
import lamplight.ide.window.Menus;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Toolbar;
import lamplight.ide.window.Welcome;
import lamplight.ide.window.Workbench;
import lamplight.ide.workspace.AnalysisScheduler;
import lamplight.ide.workspace.GameBuilder;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;

/** Puts the IDE together. Everything is made here, on the event thread, and handed to what needs it. */
public final class Ide {
    private final Workers workers = Workers.start();
    private final JFrame frame = new JFrame();
    private final Languages languages;
    private final Shell shell;
    private final DocumentOpener opener;
    private final DocumentSaver saver;
    private final Recovery recovery;
    private final TabRestorer tabRestorer;
    private final SettingsWriter settingsWriter;
    private final FileCommands files;
    private final HelpCommands help;
    private final CountDownLatch closed = new CountDownLatch(1);

    public Ide(List<Plugin> plugins, DataFolder data, Settings settings) {
        languages = new Languages(plugins.stream().map(Plugin::language).toList());
        Workspace workspace = new Workspace();
        Dialogs dialogs = new Dialogs(frame);
        AnalysisScheduler scheduler = new AnalysisScheduler(workspace, workers.analysis());
        settingsWriter = new SettingsWriter(settings, data.settings(), workers.disk());
        opener = new DocumentOpener(workspace, languages, workers.disk(), dialogs);
        saver = new DocumentSaver(workspace, workers.disk(), dialogs, new VersionStore(data));
        tabRestorer = new TabRestorer(settings, workspace, opener, saver);

        EditorTabs editors = new EditorTabs(workspace, opener, saver::close, settings.editorFont());
        FindBar find = new FindBar(editors, workspace);
        JPanel centre = new JPanel(new BorderLayout());
        centre.add(editors);
        centre.add(find, BorderLayout.SOUTH);
        Workbench workbench = new Workbench(centre, settings.dividers);
        StatusBar status = new StatusBar(workspace);
        editors.caretMoves().listen(status::showCaret);
        editors.showRequests().listen(workbench::reveal);
        shell = new Shell(
                workspace,
                workers,
                scheduler,
                new GameBuilder(scheduler, workers.player()),
                editors,
                workbench,
                new Menus(),
                status,
                dialogs,
                new Picker(frame),
                settings,
                data);
        recovery = new Recovery(shell);
        new OutsideChanges(shell);

        files = new FileCommands(shell, languages, opener, saver, this::quit);
        help = new HelpCommands(shell);
        assemble(plugins, find);
    }

    private void assemble(List<Plugin> plugins, FindBar find) {
        EditCommands edit = new EditCommands(shell, find);
        GameCommands game = new GameCommands(shell, plugins, saver);
        MapPanel map = new MapPanel(shell, edit.names, game::runFrom);
        game.stateOfActiveGame.watch(map::showPlay);
        shell.addPanel(Workbench.Region.LOWER_RIGHT, "Map", map, 3);
        ExplorePanel explore = new ExplorePanel(shell, game.controller, game.walkthroughs);
        explore.unvisited().watch(map::showUnexplored);
        shell.addPanel(Workbench.Region.BOTTOM, "Explore", explore, 9);
        shell.menus().addGroup(Menus.Title.GAME, explore.start, explore.stop);
        shell.addPanel(Workbench.Region.BOTTOM, "Find", edit.names.usagesPanel(), 10);
        files.finishMenu(map.exports());
        ViewCommands.install(shell);
        Toolbar toolbar = new Toolbar(
                List.of(files.newGame, files.open, files.save),
                game.run,
                List.of(game.restart, game.stepBack, game.saveWalkthrough),
                List.of(edit.goTo, files.export));
        List<Command> starts =
                Stream.concat(files.newGames.stream(), Stream.of(files.open)).toList();
        new MainWindow(shell, toolbar, new Welcome(starts, help.pages.get(0), opener, shell.settings().recentFiles));
        FileDrops.install(frame, this::open);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
    }

    /** Shows the window. Only the first window takes up where the last one left off, or two would share its work. */
    public void show(List<Path> wanted, boolean isFirstWindow) {
        if (isFirstWindow) {
            tabRestorer.reopen();
            recovery.offerBack(opener, languages);
        }
        open(wanted);
        frame.setVisible(true);
    }

    public void open(List<Path> wanted) {
        wanted.forEach(opener::open);
    }

    /** Takes files from another launch, or from the desktop. */
    void receive(List<Path> wanted) {
        frame.setExtendedState(frame.getExtendedState() & ~JFrame.ICONIFIED);
        frame.toFront();
        open(wanted);
    }

    /** A Mac sends files and its application menu's commands as events. */
    void joinDesktop() {
        Desktop desktop = Desktop.getDesktop();
        desktop.setOpenFileHandler(
                event -> receive(event.getFiles().stream().map(File::toPath).toList()));
        desktop.setAboutHandler(event -> help.about.run());
        desktop.setPreferencesHandler(event -> files.settings.run());
        desktop.setQuitHandler((event, response) -> {
            response.cancelQuit();
            quit();
        });
    }

    public Thread.UncaughtExceptionHandler newErrorHandler() {
        return new UnexpectedErrorHandler(shell, recovery);
    }

    public JFrame frame() {
        return frame;
    }

    private void quit() {
        saver.askToSaveAll(() -> {
            recovery.discardAll();
            close();
        });
    }

    /** Closes without asking. Unsaved text is left to be recovered. */
    public void close() {
        recovery.flush();
        settingsWriter.flush();
        workers.close();
        frame.dispose();
        closed.countDown();
    }

    /** Waits until the window has closed and its last files are written. */
    public void awaitClose() throws InterruptedException {
        closed.await();
        workers.disk().awaitEnd();
        workers.recovery().awaitEnd();
    }
}
