package lamplight.ide;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JComponent;
import lamplight.ide.assist.OutlinePanel;
import lamplight.ide.canvas.PictureExport;
import lamplight.ide.commands.GameCommands;
import lamplight.ide.documents.PlaytestOpener;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.files.FilesPanel;
import lamplight.ide.files.PictureViewer;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.layout.PanelId;
import lamplight.ide.layout.Workbench;
import lamplight.ide.map.MapPanel;
import lamplight.ide.map.RoomCommands;
import lamplight.ide.play.CommandFiles;
import lamplight.ide.play.ConsolePanel;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.Plugin;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.plot.ChartView;
import lamplight.ide.plot.PlotActions;
import lamplight.ide.plot.PlotPanel;
import lamplight.ide.plot.PuzzlesPanel;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.rename.RenameCommand;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.walkthroughs.UnreachedLines;
import lamplight.ide.walkthroughs.WalkthroughCommands;
import lamplight.ide.walkthroughs.WalkthroughEdits;
import lamplight.ide.walkthroughs.WalkthroughFileActions;
import lamplight.ide.walkthroughs.WalkthroughWriter;
import lamplight.ide.workspace.PerGamePanel;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.project.GameProject;

/** Makes the panels, with the commands that belong to them, and puts them in the workbench. */
final class PanelAssembly {
    private final WindowParts parts;
    private final Workspace workspace;
    private final Workbench workbench;
    private final EditorTabs editors;
    private final SourceNavigator navigator;
    private final Dialogs dialogs;
    private final Picker picker;
    private final StatusMessages status;

    PanelAssembly(WindowParts parts) {
        this.parts = parts;
        workspace = parts.workspace;
        workbench = parts.workbench;
        editors = parts.editors;
        navigator = parts.navigator;
        dialogs = parts.dialogs;
        picker = parts.picker;
        status = parts.status;
    }

    void addSourcePanels(ProblemsPanel problemList) {
        workbench.add(PanelId.OUTLINE, new OutlinePanel(workspace, editors, navigator));
        workbench.add(PanelId.PROBLEMS, problemList);
        workspace
                .activeAnalysis()
                .watch(analysis -> workbench.showCount(
                        problemList,
                        analysis.map(each -> each.diagnostics().size()).orElse(0)));
        workbench.add(PanelId.FIND, parts.findPanel);
        PictureViewer pictures = new PictureViewer(parts.disk, dialogs);
        addPanel(PanelId.FILES, (game, tab) -> new FilesPanel(game, workspace, navigator, pictures));
    }

    PerGamePanel<PlayPanel> addPlay(List<Plugin> plugins, SavedGameFiles savedGames) {
        Map<Language, Plugin> byLanguage =
                plugins.stream().collect(Collectors.toMap(Plugin::language, plugin -> plugin));
        PerGamePanel<PlayPanel> play = addPanel(PanelId.PLAY, (game, tab) -> {
            PlayContext context = new PlayContext(game, navigator, status, savedGames, parts.settings);
            return new PlayPanel(context, requireNonNull(byLanguage.get(game.language())), tab);
        });
        // It takes up the last play, which the other panels follow.
        play.alsoMakeWhen(GameProject::analysis, Optional::isPresent);
        return play;
    }

    void addInspection(GameCommands playing, PerGamePanel<PlayPanel> play) {
        PerGamePanel<StatePanel> state = addPanel(
                PanelId.STATE,
                (game, tab) -> new StatePanel(
                        game.state(),
                        () -> game.analysis().get().map(Analysis::roomTitles).orElse(Map.of()),
                        tweak -> play.of(game).controls().tweak(tweak),
                        dialogs,
                        picker));
        PerGamePanel<TracePanel> trace =
                addPanel(PanelId.TRACE, (game, tab) -> new TracePanel(game, navigator, picker, tab));
        addPanel(PanelId.CONSOLE, (game, tab) -> new ConsolePanel(game.controller(), navigator, tab))
                .alsoMakeWhen(game -> game.controller().play(), Optional::isPresent);
        playing.addInspection(state, trace);
    }

    /** Returns the command that saves a walkthrough. */
    Command addPlaytesting(GameCommands playing, PerGamePanel<PlayPanel> play) {
        WalkthroughWriter writer = new WalkthroughWriter(
                workspace, parts.opener, parts.unsavedRenames, parts.versions, parts.disk, dialogs, status);
        WalkthroughFileActions files =
                new WalkthroughFileActions(writer, parts.saver, workspace, dialogs, picker, status);
        WalkthroughEdits edits = new WalkthroughEdits(writer, dialogs, picker, status);
        WalkthroughCommands walkthroughs = new WalkthroughCommands(
                workspace,
                workbench,
                files,
                edits,
                navigator,
                (game, route) -> play.of(game).resume(route),
                status);
        Consumer<GameProject> playFile =
                game -> new CommandFiles(parts.disk, dialogs).chooseAndPlay(game, play.of(game));
        walkthroughs.install(
                parts.menus,
                workspace.gameCommand("Play Commands from a File…", TurnsRequirement.guarding(playFile, status)));
        PlaytestOpener playtests = new PlaytestOpener(
                workspace, parts.disk, status, (game, route) -> play.of(game).resume(route));
        parts.opener.filesOpened().listen(playtests::playIfPlaytest);
        workbench.add(PanelId.WALKTHROUGHS, walkthroughs.panel());
        UnreachedLines.follow(workspace, editors.unreached());
        PerGamePanel<ExplorePanel> explore = addPanel(
                PanelId.EXPLORE,
                (game, tab) -> new ExplorePanel(
                        game, navigator, play.of(game)::resume, route -> files.saveRoute(game, route), tab));
        PerGamePanel<PlotPanel> plot = addPanel(PanelId.PLOT, (game, tab) -> {
            PlotActions actions = new PlotActions(
                    game,
                    navigator,
                    picker,
                    dialogs,
                    status,
                    play.of(game)::resume,
                    route -> files.saveRoute(game, route));
            return new PlotPanel(game, actions, tab);
        });
        playing.addSearching(explore, plot, status);
        return walkthroughs.save;
    }

    /** Returns the commands that export the map. */
    List<Command> addMap(RenameCommand rename, PerGamePanel<PlayPanel> play) {
        PictureExport export = new PictureExport(MapPanel.KIND, parts.exporter, picker);
        PerGamePanel<MapPanel> map = addPanel(PanelId.MAP, (game, tab) -> {
            Consumer<String> playFrom = room -> play.of(game).run(Optional.of(room));
            RoomCommands rooms = new RoomCommands(game, navigator, status, dialogs, picker, rename::run, playFrom);
            return new MapPanel(game, rooms, parts.mapper, parts.settings.mapLegend, export, tab);
        });
        editors.caretMoves().listen(editor -> map.active().ifPresent(panel -> panel.followCaret(editor)));
        return exportCommands(
                export, (game, format) -> map.of(game).whenDrawn(drawing -> export.export(game, drawing, format)));
    }

    /** Returns the commands that export the chart. */
    List<Command> addPuzzles() {
        PictureExport export = new PictureExport(ChartView.KIND, parts.exporter, picker);
        PerGamePanel<PuzzlesPanel> puzzles = addPanel(
                PanelId.PUZZLES,
                (game, tab) -> new PuzzlesPanel(game, navigator, parts.mapper, parts.settings.mapLegend, export, tab));
        puzzles.alsoMakeWhen(game -> game.plotting().current(), Optional::isPresent);
        return exportCommands(
                export,
                (game, format) -> puzzles.of(game)
                        .drawing()
                        .ifPresentOrElse(
                                drawing -> export.export(game, drawing, format),
                                () -> status.say("There is no puzzle chart yet. Plot the game first.")));
    }

    private List<Command> exportCommands(PictureExport export, BiConsumer<GameProject, PictureExport.Format> work) {
        return Arrays.stream(PictureExport.Format.values())
                .map(format -> workspace.gameCommand(export.commandTitle(format), game -> work.accept(game, format)))
                .toList();
    }

    private <P extends JComponent> PerGamePanel<P> addPanel(PanelId id, PerGamePanel.Factory<P> factory) {
        PerGamePanel<P> panel = new PerGamePanel<>(workspace, workbench, factory);
        workbench.add(id, panel);
        return panel;
    }
}
