package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;
import lamplight.files.DataFolder;
import lamplight.files.VersionStore;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.assist.Completer;
import lamplight.ide.assist.Hover;
import lamplight.ide.assist.OutlinePanel;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.commands.EditCommands;
import lamplight.ide.commands.GameCommands;
import lamplight.ide.commands.GoToAnything;
import lamplight.ide.commands.HelpCommands;
import lamplight.ide.commands.NavigateCommands;
import lamplight.ide.commands.OpenCommands;
import lamplight.ide.commands.SaveCommands;
import lamplight.ide.commands.ViewCommands;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.OutputWriter;
import lamplight.ide.documents.OutsideChanges;
import lamplight.ide.documents.Recovery;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.documents.TabRestorer;
import lamplight.ide.documents.VersionsDialog;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.FindBar;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.layout.Panels;
import lamplight.ide.layout.Workbench;
import lamplight.ide.map.MapPanel;
import lamplight.ide.map.RoomCommands;
import lamplight.ide.play.ConsolePanel;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.Plugin;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsDialog;
import lamplight.ide.settings.SettingsWriter;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.SwingEventLoop;
import lamplight.ide.walkthroughs.Walkthroughs;
import lamplight.ide.walkthroughs.WalkthroughsPanel;
import lamplight.ide.window.FileDrops;
import lamplight.ide.window.MainWindow;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Toolbar;
import lamplight.ide.window.Welcome;
import lamplight.ide.window.WindowPlacement;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.play.LiveReplay;
import lamplight.project.play.PlayController;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Worker;

/** Puts the IDE together. Everything is made here, on the event thread, and handed to what needs it. */
public final class Ide {
    private final EventLoop loop = new SwingEventLoop();

    // The threads are separate so that a slow disk or a slow game holds up nothing else.
    private final Worker disk = new Worker("disk", loop);
    private final Worker recoveryWorker = new Worker("recovery", loop);
    private final Worker queryWorker = new Worker("queries", loop);
    private final Worker mapper = new Worker("mapper", loop);
    private final Worker player = new Worker("player", loop);
    private final Worker tester = new Worker("tester", loop);
    private final Worker explorer = new Worker("explorer", loop);

    private final JFrame frame = new JFrame();
    private final Dialogs dialogs = new Dialogs(frame);
    private final Picker picker = new Picker(frame);
    private final Menus menus = new Menus();
    private final StatusMessages status = new StatusMessages();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final DataFolder data;
    private final Settings settings;
    private final Languages languages;
    private final Workspace workspace;
    private final DocumentOpener opener;
    private final DocumentSaver saver;
    private final EditorTabs editors;
    private final FindBar find;
    private final SourceNavigator navigator;
    private final Workbench workbench;
    private final Panels panels;
    private final OutputWriter output;
    private final Exporter exporter;
    private final Recovery recovery;
    private final TabRestorer tabRestorer;
    private final SettingsWriter settingsWriter;
    private final HelpCommands help;

    public Ide(List<Plugin> plugins, DataFolder data, Settings settings) {
        this.data = data;
        this.settings = settings;
        languages = new Languages(plugins.stream().map(Plugin::language).toList());
        workspace = new Workspace(new OpenGames(loop));
        settingsWriter = new SettingsWriter(settings, data.settings(), disk);
        opener = new DocumentOpener(workspace, languages, disk, dialogs);
        saver = new DocumentSaver(workspace, disk, dialogs, new VersionStore(data));
        tabRestorer = new TabRestorer(settings, workspace, opener, saver);
        editors = new EditorTabs(workspace, saver::close, settings.editorFont());
        find = new FindBar(editors, workspace);
        navigator = new SourceNavigator(workspace, editors, opener);
        JPanel centre = new JPanel(new BorderLayout());
        centre.add(editors);
        centre.add(find, BorderLayout.SOUTH);
        workbench = new Workbench(centre, settings.dividers);
        editors.showRequests().listen(workbench::reveal);
        panels = new Panels(workbench, menus);
        output = new OutputWriter(languages, disk, dialogs);
        exporter = new Exporter(output, status, dialogs, picker);
        recovery = new Recovery(workspace, editors, status, dialogs, data, recoveryWorker);
        new OutsideChanges(workspace, editors, status, dialogs, disk);
        help = new HelpCommands(queryWorker, menus, dialogs, data);
        assemble(plugins);
    }

    private void assemble(List<Plugin> plugins) {
        Command goTo = new GoToAnything(workspace, navigator, menus, picker).command();
        SymbolCommands symbols = addEditing(goTo);
        PlayController controller = new PlayController(player, status::say);
        SavedGameFiles savedGames = new SavedGameFiles(data, output, disk, dialogs, status);
        PlayContext context = new PlayContext(controller, navigator, status, savedGames, settings, disk);
        LiveReplay live = new LiveReplay(
                controller,
                main -> workspace.games().find(main).map(GameProject::scheduler),
                settings.liveReplay,
                loop);
        workspace.games().opened().listen(game -> game.analysis().onChange(live::noteNewAnalysis));
        PlayPanel play = new PlayPanel(context, live, plugins, workbench);
        TurnsRequirement turns = new TurnsRequirement(workspace, status);
        Walkthroughs walkthroughs =
                new Walkthroughs(controller, saver, disk, tester, workspace, editors, status, dialogs);
        GameCommands game = new GameCommands(play, context, walkthroughs, turns, workspace, menus);
        StatePanel state = new StatePanel(
                play.state(),
                tweak -> play.running().get().ifPresent(now -> now.controls().tweak(tweak)),
                dialogs,
                picker);
        TracePanel trace = new TracePanel(controller, navigator, turns, player, workspace, workbench, picker);
        game.addInspection(state, trace);
        Command runAll = turns.command("Run Walkthroughs", walkthroughs::runAll).icon(Icons.PLAY);
        WalkthroughsPanel results = new WalkthroughsPanel(walkthroughs, runAll, turns, workspace, workbench);
        game.addWalkthroughs(() -> workbench.reveal(results), runAll);
        Consumer<String> playFrom =
                room -> workspace.activeGame().get().ifPresent(active -> play.run(active, Optional.of(room)));
        RoomCommands rooms =
                new RoomCommands(navigator, queryWorker, workspace, status, dialogs, picker, symbols, playFrom);
        MapPanel map = new MapPanel(rooms, exporter, mapper, workspace, editors, workbench, picker, settings);
        game.stateOfActiveGame.watch(map::showPlay);
        ExplorePanel explore = new ExplorePanel(
                navigator, turns, player, explorer, workspace, workbench, menus, controller, walkthroughs);
        explore.unvisited().watch(map::showUnexplored);
        menus.addGroup(Menus.Title.GAME, explore.start, explore.stop);
        panels.add(Workbench.Region.UPPER_RIGHT, "Play", play, 2);
        panels.add(Workbench.Region.LOWER_RIGHT, "Map", map, 3);
        panels.add(Workbench.Region.LOWER_RIGHT, "State", state, 4);
        panels.add(Workbench.Region.BOTTOM, "Trace", trace, 6);
        panels.add(Workbench.Region.BOTTOM, "Walkthroughs", results, 7);
        panels.add(Workbench.Region.BOTTOM, "Console", new ConsolePanel(controller, navigator, workbench), 8);
        panels.add(Workbench.Region.BOTTOM, "Explore", explore, 9);
        ViewCommands.install(menus, settings, workbench, editors);

        OpenCommands opening = new OpenCommands(languages, opener, picker);
        SaveCommands saving = new SaveCommands(workspace, saver);
        Command export = workspace
                .gameCommand("Export…", exporter::exportGame)
                .key("menu shift E")
                .icon(Icons.EXPORT);
        addFileMenu(
                opening,
                saving,
                Stream.concat(Stream.of(export), map.exports().stream()).toList());
        Toolbar toolbar = new Toolbar(
                List.of(opening.newGame, opening.open, saving.save),
                game.run,
                List.of(game.restart, game.stepBack, game.saveWalkthrough),
                List.of(goTo, export));
        fillFrame(toolbar, opening, saving);
    }

    private SymbolCommands addEditing(Command goTo) {
        AnalysisQueries queries = new AnalysisQueries(workspace, queryWorker);
        ProblemsPanel problemList = new ProblemsPanel(workspace, navigator);
        ProblemCommands problems = new ProblemCommands(queries, problemList, navigator, editors, status);
        workspace
                .games()
                .opened()
                .listen(game -> game.builder().refusals().listen(error -> {
                    workbench.reveal(problemList);
                    problems.showObstacle(error);
                }));
        SymbolCommands symbols = new SymbolCommands(queries, navigator, editors, workbench, status, dialogs);
        Hover hover = new Hover(queries);
        NavigateCommands navigate = new NavigateCommands(editors, symbols, dialogs);
        navigate.install(menus, goTo, hover, problems);
        new EditCommands(menus, editors).install(find, symbols, problems, navigate.jumps());
        editors.created().listen(editor -> {
            hover.install(editor);
            new Completer(editor, queries);
        });
        panels.add(Workbench.Region.LEFT, "Outline", new OutlinePanel(workspace, editors, navigator), 1);
        panels.add(Workbench.Region.BOTTOM, "Problems", problemList, 5);
        panels.add(Workbench.Region.BOTTOM, "Find", symbols.usagesPanel(), 10);
        return symbols;
    }

    private void addFileMenu(OpenCommands opening, SaveCommands saving, List<Command> exports) {
        opening.install(menus, settings.recentFiles);
        VersionStore versions = new VersionStore(data);
        saving.install(
                menus,
                editors.command("Earlier Versions…", editor -> VersionsDialog.show(editor, versions, disk, dialogs)));
        menus.addGroup(Menus.Title.FILE, exports.toArray(Command[]::new));
        menus.addGroup(
                Menus.Title.FILE,
                workspace.documentCommand("Close Tab", saver::close).key("menu W"));
        // A Mac has these in the application's own menu.
        if (!SystemInfo.isMacOS) {
            menus.addGroup(
                    Menus.Title.FILE,
                    new Command("Settings…", this::showSettings).key("menu COMMA"),
                    new Command("Quit", this::quit).key("menu Q"));
        }
    }

    private void fillFrame(Toolbar toolbar, OpenCommands opening, SaveCommands saving) {
        StatusBar statusBar = new StatusBar(workspace, status);
        statusBar.offerEncodings(saving::encodings);
        editors.caretMoves().listen(statusBar::showCaret);
        List<Command> starts = Stream.concat(opening.newGames.stream(), Stream.of(opening.open))
                .toList();
        Welcome welcome = new Welcome(starts, help.pages.get(0), opener, settings.recentFiles);
        new MainWindow(frame, workspace, toolbar, welcome, workbench, statusBar);
        frame.setJMenuBar(menus);
        workspace.active().watch(document -> menus.refresh());
        WindowPlacement.install(frame, settings);
        FileDrops.install(frame, this::open);
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit();
            }
        });
    }

    private void showSettings() {
        SettingsDialog.show(settings, dialogs, queryWorker);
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
        desktop.setPreferencesHandler(event -> showSettings());
        desktop.setQuitHandler((event, response) -> {
            response.cancelQuit();
            quit();
        });
    }

    public Thread.UncaughtExceptionHandler newErrorHandler() {
        return new UnexpectedErrorHandler(recoveryWorker, workspace, dialogs, data, recovery);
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
        workspace.games().closeAll();
        List.of(disk, recoveryWorker, queryWorker, mapper, player, tester, explorer)
                .forEach(Worker::close);
        frame.dispose();
        closed.countDown();
    }

    /** Waits until the window has closed and its last files are written. */
    public void awaitClose() throws InterruptedException {
        closed.await();
        disk.awaitEnd();
        recoveryWorker.awaitEnd();
    }
}
