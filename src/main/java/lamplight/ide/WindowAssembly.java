package lamplight.ide;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.BorderLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.WindowConstants;
import lamplight.files.DataFolder;
import lamplight.files.RecoveryStore;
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
import lamplight.ide.commands.LineCommands;
import lamplight.ide.commands.NavigateCommands;
import lamplight.ide.commands.OpenCommands;
import lamplight.ide.commands.RulesCommands;
import lamplight.ide.commands.SaveCommands;
import lamplight.ide.commands.ViewCommands;
import lamplight.ide.documents.DocumentCloser;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.IdOffer;
import lamplight.ide.documents.OutputWriter;
import lamplight.ide.documents.OutsideChanges;
import lamplight.ide.documents.PlaytestOpener;
import lamplight.ide.documents.Previewer;
import lamplight.ide.documents.RecentFiles;
import lamplight.ide.documents.RecoveryOffer;
import lamplight.ide.documents.RecoveryWriter;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.documents.TabRestorer;
import lamplight.ide.documents.VersionsDialog;
import lamplight.ide.editor.ColourPicker;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.JumpHistory;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.files.FilesPanel;
import lamplight.ide.files.PictureViewer;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.layout.PanelCommands;
import lamplight.ide.layout.PanelId;
import lamplight.ide.layout.Workbench;
import lamplight.ide.map.MapExport;
import lamplight.ide.map.MapPanel;
import lamplight.ide.map.RoomCommands;
import lamplight.ide.play.CommandFiles;
import lamplight.ide.play.ConsolePanel;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.Plugin;
import lamplight.ide.play.RecentPlays;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.rename.RenameCommand;
import lamplight.ide.rename.Renamer;
import lamplight.ide.rename.UnsavedRenames;
import lamplight.ide.search.FindBar;
import lamplight.ide.search.FindPanel;
import lamplight.ide.search.GameSearch;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsDialog;
import lamplight.ide.settings.SettingsWriter;
import lamplight.ide.spelling.SpellingCommands;
import lamplight.ide.ui.Browser;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.MenuKeys;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.SwingEventLoop;
import lamplight.ide.walkthroughs.UnreachedLines;
import lamplight.ide.walkthroughs.WalkthroughCommands;
import lamplight.ide.walkthroughs.WalkthroughEdits;
import lamplight.ide.walkthroughs.WalkthroughFileActions;
import lamplight.ide.walkthroughs.WalkthroughWriter;
import lamplight.ide.window.FileDrops;
import lamplight.ide.window.MainWindow;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Toolbar;
import lamplight.ide.window.Welcome;
import lamplight.ide.window.WindowPlacement;
import lamplight.ide.workspace.PerGamePanel;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.PlayPersistence;
import lamplight.project.play.PlayStore;
import lamplight.prose.EnglishWords;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Worker;
import lamplight.web.PreviewServer;

/** Puts the window together. Everything is made here, on the event thread, and handed to what needs it. */
final class WindowAssembly {
    private final EventLoop loop = new SwingEventLoop();

    // The threads are separate so that a slow disk or a large map holds up nothing else.
    final Worker disk = new Worker("disk", loop);
    final Worker recoveryWorker = new Worker("recovery", loop);
    final Worker queryWorker = new Worker("queries", loop);
    final Worker previewWorker = new Worker("preview", loop);
    final Worker mapper = new Worker("mapper", loop);

    final PreviewServer previews = new PreviewServer();
    final JFrame frame = new JFrame();
    final FocusTracker focus = new FocusTracker(frame);
    final Dialogs dialogs = new Dialogs(focus);
    final Workspace workspace;
    final DocumentOpener opener;
    final DocumentCloser closer;
    final RecoveryWriter recovery;
    final RecoveryOffer recoveryOffer;
    final UnsavedRenames unsavedRenames;
    final TabRestorer tabRestorer;
    final PlayPersistence plays;
    final SettingsWriter settingsWriter;
    final HelpCommands help;

    private final Picker picker = new Picker(focus);
    private final Menus menus = new Menus();
    private final StatusMessages status = new StatusMessages();
    private final Runnable quit;
    private final DataFolder data;
    private final Settings settings;
    private final Languages languages;
    private final DocumentSaver saver;
    private final EditorTabs editors;
    private final FindPanel findPanel;
    private final FindBar find;
    private final SourceNavigator navigator;
    private final Workbench workbench;

    private final OutputWriter output;
    private final IdOffer idOffer;
    private final Exporter exporter;
    private final Previewer previewer;
    private final VersionStore versions;

    WindowAssembly(List<Plugin> plugins, DataFolder data, Settings settings, Browser browser, Runnable quit) {
        this.quit = quit;
        this.data = data;
        this.settings = settings;
        languages = new Languages(plugins.stream().map(Plugin::language).toList());
        workspace = new Workspace(new OpenGames(loop));
        settingsWriter = new SettingsWriter(settings, data.settings(), disk);
        opener = new DocumentOpener(workspace, languages, disk, dialogs);
        versions = new VersionStore(data);
        saver = new DocumentSaver(workspace, disk, dialogs, versions);
        closer = new DocumentCloser(workspace, saver, dialogs);
        RecentFiles recent = new RecentFiles(settings.recentFiles);
        opener.filesOpened().listen(recent::note);
        saver.filesSaved().listen(recent::note);
        plays = new PlayPersistence(workspace.games(), new PlayStore(data), disk, loop, status::say);
        editors = new EditorTabs(workspace, focus, closer::close, settings.editorFont());
        tabRestorer = new TabRestorer(workspace, editors, opener, languages, data.tabs(), disk);

        navigator = new SourceNavigator(workspace, editors, opener);
        JPanel centre = new JPanel(new BorderLayout());
        centre.add(editors);
        workbench = new Workbench(centre, settings.layout);
        findPanel = new FindPanel(navigator);
        find = new FindBar(
                editors, workspace, new GameSearch(workspace, workbench, findPanel, queryWorker, status), status);
        centre.add(find, BorderLayout.SOUTH);
        editors.showRequests().listen(workbench::reveal);
        workbench.focusReturns().listen(unused -> editors.showAndFocus());
        output = new OutputWriter(languages, disk, dialogs);
        idOffer = new IdOffer(navigator, dialogs, status);
        exporter = new Exporter(output, status, dialogs, picker, idOffer);
        previewer = new Previewer(previews, browser, previewWorker, dialogs, status);
        recovery = new RecoveryWriter(workspace, new RecoveryStore(data), recoveryWorker, status);
        recoveryOffer = new RecoveryOffer(recovery, editors, opener, languages, dialogs);
        unsavedRenames = new UnsavedRenames(workspace, saver);
        new OutsideChanges(workspace, editors, status, dialogs, disk);
        help = new HelpCommands(queryWorker, menus, dialogs, data);
        assemble(plugins);
    }

    private void assemble(List<Plugin> plugins) {
        Command goTo = new GoToAnything(workspace, navigator, menus, picker).command();
        SpellingCommands spelling = new SpellingCommands(workspace, editors, navigator, dialogs, status);
        RenameCommand rename = addEditing(goTo, spelling);
        SavedGameFiles savedGames = new SavedGameFiles(data, output, disk, dialogs, status);
        Map<Language, Plugin> byLanguage =
                plugins.stream().collect(Collectors.toMap(Plugin::language, plugin -> plugin));
        PerGamePanel<PlayPanel> play = addPanel(PanelId.PLAY, (game, tab) -> {
            PlayContext context = new PlayContext(game, navigator, status, savedGames, settings);
            return new PlayPanel(context, requireNonNull(byLanguage.get(game.language())), tab);
        });
        GameCommands playing = new GameCommands(workspace, play, new RecentPlays(picker, status), menus);
        playing.addPlaying(settings.liveReplay, savedGames);
        RulesCommands rules = new RulesCommands(workspace, navigator, picker, status);
        menus.addGroup(Menus.Title.GAME, rules.choose(), workspace.gameCommand("Give the Game an Id", idOffer::give));
        addInspection(playing, play);
        Command saveWalkthrough = addPlaytesting(playing, play);
        List<Command> mapExports = addMap(rename, play);
        Supplier<JPopupMenu> layouts = new PanelCommands(workbench, settings.layout, focus, picker).install(menus);
        ViewCommands.install(menus, settings, editors, new LineCommands(editors, status).folding());

        OpenCommands opening = new OpenCommands(languages, opener, picker);
        SaveCommands saving = new SaveCommands(workspace, saver, status);
        Command export = workspace
                .gameCommand("Export…", exporter::exportGame)
                .key("menu shift E")
                .icon(Icons.EXPORT);
        Command preview =
                workspace.gameCommand("Preview in Browser", previewer::preview).key("menu shift B");
        Command prose = workspace.gameCommand(
                "Export Prose for Proofreading…", game -> exporter.exportProse(game, queryWorker));
        addFileMenu(
                opening,
                saving,
                Stream.concat(Stream.of(preview, export, prose), mapExports.stream())
                        .toList());
        Toolbar toolbar = new Toolbar(
                workspace,
                List.of(opening.newGame, opening.open, saving.save),
                playing.run,
                List.of(playing.restart, playing.stepBack, playing.recentPlays, saveWalkthrough),
                List.of(goTo, export),
                layouts);
        fillFrame(toolbar, opening, saving, rules, spelling);
    }

    private <P extends JComponent> PerGamePanel<P> addPanel(PanelId id, PerGamePanel.Factory<P> factory) {
        PerGamePanel<P> panel = new PerGamePanel<>(workspace, workbench, factory);
        workbench.add(id, panel);
        return panel;
    }

    private void addInspection(GameCommands playing, PerGamePanel<PlayPanel> play) {
        PerGamePanel<StatePanel> state = addPanel(
                PanelId.STATE,
                (game, tab) -> new StatePanel(
                        game.state(), tweak -> play.of(game).controls().tweak(tweak), dialogs, picker));
        PerGamePanel<TracePanel> trace =
                addPanel(PanelId.TRACE, (game, tab) -> new TracePanel(game, navigator, picker, tab));
        addPanel(PanelId.CONSOLE, (game, tab) -> new ConsolePanel(game.controller(), navigator, tab));
        playing.addInspection(state, trace);
    }

    /** Returns the command that saves a walkthrough. */
    private Command addPlaytesting(GameCommands playing, PerGamePanel<PlayPanel> play) {
        WalkthroughWriter writer = new WalkthroughWriter(workspace, editors, versions, disk, dialogs, status);
        WalkthroughFileActions files =
                new WalkthroughFileActions(writer, saver, closer, workspace, dialogs, picker, status);
        WalkthroughEdits edits = new WalkthroughEdits(writer, dialogs, picker, status);
        WalkthroughCommands walkthroughs = new WalkthroughCommands(
                workspace,
                workbench,
                files,
                edits,
                navigator,
                (game, route) -> play.of(game).resume(route),
                status);
        Consumer<GameProject> playFile = game -> new CommandFiles(disk, dialogs).chooseAndPlay(game, play.of(game));
        walkthroughs.install(
                menus,
                workspace.gameCommand("Play Commands from a File…", TurnsRequirement.guarding(playFile, status)));
        PlaytestOpener playtests = new PlaytestOpener(
                workspace, disk, status, (game, route) -> play.of(game).resume(route));
        opener.filesOpened().listen(playtests::playIfPlaytest);
        workbench.add(PanelId.WALKTHROUGHS, walkthroughs.panel());
        UnreachedLines.follow(workspace, editors.unreached());
        PerGamePanel<ExplorePanel> explore = addPanel(
                PanelId.EXPLORE,
                (game, tab) -> new ExplorePanel(
                        game, navigator, play.of(game)::resume, route -> files.saveRoute(game, route), tab));
        playing.addExploring(explore, status);
        return walkthroughs.save;
    }

    /** Returns the commands that export the map. */
    private List<Command> addMap(RenameCommand rename, PerGamePanel<PlayPanel> play) {
        MapExport export = new MapExport(exporter, picker);
        PerGamePanel<MapPanel> map = addPanel(PanelId.MAP, (game, tab) -> {
            Consumer<String> playFrom = room -> play.of(game).run(Optional.of(room));
            RoomCommands rooms = new RoomCommands(game, navigator, status, dialogs, picker, rename::run, playFrom);
            return new MapPanel(game, rooms, mapper, settings.mapLegend, export, tab);
        });
        editors.caretMoves().listen(editor -> map.active().ifPresent(panel -> panel.followCaret(editor)));
        return Arrays.stream(MapExport.Format.values())
                .map(format -> workspace.gameCommand(
                        format.commandTitle(),
                        game -> export.export(game, map.of(game).drawing(), format)))
                .toList();
    }

    private RenameCommand addEditing(Command goTo, SpellingCommands spelling) {
        AnalysisQueries queries = new AnalysisQueries(workspace, queryWorker);
        ProblemsPanel problemList = new ProblemsPanel(workspace, navigator);
        ProblemCommands problems = new ProblemCommands(queries, problemList, spelling, navigator, editors, status);
        workspace
                .games()
                .opened()
                .listen(game -> game.builder().refusals().listen(error -> {
                    workbench.reveal(problemList);
                    problems.showObstacle(error);
                }));
        SymbolCommands symbols = new SymbolCommands(queries, navigator, editors, workbench, findPanel, status);
        Renamer renamer = new Renamer(workspace, editors, opener, unsavedRenames, queryWorker, status);
        RenameCommand rename = new RenameCommand(queries, renamer, dialogs, status);
        Hover hover = new Hover(queries);
        NavigateCommands navigate = new NavigateCommands(editors, symbols, dialogs);
        navigate.installHistory(menus, new JumpHistory(workspace, editors), focus);
        navigate.install(menus, goTo, hover, problems);
        new EditCommands(menus, editors, focus, renamer, status)
                .install(find, rename, problems, spelling, new ColourPicker(dialogs, status), navigate.jumps());
        menus.addSubmenu(Menus.Title.EDIT, "Lines", new LineCommands(editors, status).editing());
        spelling.install(menus, picker);
        EnglishWords english = new EnglishWords();
        editors.created().listen(editor -> {
            hover.install(editor);
            new Completer(editor, queries, english);
        });
        workbench.add(PanelId.OUTLINE, new OutlinePanel(workspace, editors, navigator));
        workbench.add(PanelId.PROBLEMS, problemList);
        workspace
                .activeAnalysis()
                .watch(analysis -> workbench.showCount(
                        problemList,
                        analysis.map(each -> each.diagnostics().size()).orElse(0)));
        workbench.add(PanelId.FIND, findPanel);
        PictureViewer pictures = new PictureViewer(disk, dialogs);
        addPanel(PanelId.FILES, (game, tab) -> new FilesPanel(game, workspace, navigator, pictures));
        return rename;
    }

    private void addFileMenu(OpenCommands opening, SaveCommands saving, List<Command> exports) {
        opening.install(menus, settings.recentFiles);
        saving.install(
                menus,
                editors.command("Earlier Versions…", editor -> VersionsDialog.show(editor, versions, disk, dialogs)),
                recoveryOffer.command());
        menus.addGroup(Menus.Title.FILE, exports.toArray(Command[]::new));
        menus.addGroup(
                Menus.Title.FILE,
                workspace.documentCommand("Close Tab", closer::close).key("menu W"));
        // A Mac has these in the application's own menu.
        if (!SystemInfo.isMacOS) {
            menus.addGroup(
                    Menus.Title.FILE,
                    new Command("Settings…", this::showSettings).key("menu COMMA"),
                    new Command("Quit", quit).key("menu Q"));
        }
    }

    private void fillFrame(
            Toolbar toolbar,
            OpenCommands opening,
            SaveCommands saving,
            RulesCommands rules,
            SpellingCommands spelling) {
        StatusBar statusBar = new StatusBar(workspace, status, dialogs);
        menus.addGroup(Menus.Title.VIEW, statusBar.recentMessages());
        statusBar.offerEncodings(saving::encodings);
        statusBar.offerRules(rules::choices);
        statusBar.offerSpelling(spelling::popup);
        editors.caretMoves().listen(statusBar::showCaret);
        List<Command> starts = Stream.concat(opening.newGames.stream(), Stream.of(opening.open))
                .toList();
        Welcome welcome = new Welcome(starts, help.pages.get(0), opener, settings.recentFiles);
        new MainWindow(frame, workspace, toolbar, welcome, workbench, statusBar);
        frame.setJMenuBar(menus);
        workspace.active().watch(document -> menus.refresh());
        workspace.activeGame().onChange(menus::refresh);
        focus.onChange(menus::refresh);
        MenuKeys keys = new MenuKeys(menus);
        keys.bindIn(frame);
        focus.onChange(() -> focus.owner().ifPresent(keys::takeFrom));
        workbench.newWindows().listen(window -> {
            focus.follow(window);
            keys.bindIn(window);
        });
        WindowPlacement.install(frame, settings);
        FileDrops.install(frame, files -> files.forEach(opener::open));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit.run();
            }
        });
    }

    void showSettings() {
        SettingsDialog.show(settings, dialogs, queryWorker);
    }
}
