package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPopupMenu;
import javax.swing.ToolTipManager;
import javax.swing.WindowConstants;
import lamplight.ide.commands.GameCommands;
import lamplight.ide.commands.GoToAnything;
import lamplight.ide.commands.LineCommands;
import lamplight.ide.commands.OpenCommands;
import lamplight.ide.commands.RulesCommands;
import lamplight.ide.commands.SaveCommands;
import lamplight.ide.commands.ViewCommands;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.documents.VersionsDialog;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.layout.PanelCommands;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.Plugin;
import lamplight.ide.play.RecentPlays;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.rename.RenameCommand;
import lamplight.ide.settings.Settings;
import lamplight.ide.spelling.SpellingCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.MenuKeys;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.PlainCopying;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.window.FileDrops;
import lamplight.ide.window.MainWindow;
import lamplight.ide.window.StatusBar;
import lamplight.ide.window.Toolbar;
import lamplight.ide.window.Welcome;
import lamplight.ide.window.WindowPlacement;
import lamplight.ide.workspace.PerGamePanel;
import lamplight.ide.workspace.Workspace;

/** Puts the window together from its parts, on the event thread: the panels, the menus, the toolbar and the frame. */
final class WindowAssembly {
    private final WindowParts parts;
    private final JFrame frame;
    private final Workspace workspace;
    private final EditorTabs editors;
    private final SourceNavigator navigator;
    private final Menus menus;
    private final Picker picker;
    private final StatusMessages status;
    private final Settings settings;
    private final Runnable quit;

    WindowAssembly(WindowParts parts, Runnable quit) {
        this.parts = parts;
        this.quit = quit;
        frame = parts.frame;
        workspace = parts.workspace;
        editors = parts.editors;
        navigator = parts.navigator;
        menus = parts.menus;
        picker = parts.picker;
        status = parts.status;
        settings = parts.settings;
    }

    void assemble(List<Plugin> plugins) {
        Command goTo = new GoToAnything(workspace, navigator, menus, picker).command();
        SpellingCommands spelling = new SpellingCommands(workspace, editors, navigator, parts.dialogs, status);
        ProblemsPanel problemList = new ProblemsPanel(workspace, navigator);
        RenameCommand rename = new EditingAssembly(parts).install(goTo, spelling, problemList);
        PanelAssembly panels = new PanelAssembly(parts);
        panels.addSourcePanels(problemList);
        SavedGameFiles savedGames = new SavedGameFiles(parts.data, parts.output, parts.disk, parts.dialogs, status);
        PerGamePanel<PlayPanel> play = panels.addPlay(plugins, savedGames);
        GameCommands playing = new GameCommands(workspace, play, new RecentPlays(picker, status), menus);
        playing.addPlaying(settings.liveReplay, savedGames);
        RulesCommands rules = new RulesCommands(workspace, navigator, picker, status);
        menus.addGroup(
                Menus.Title.GAME, rules.choose(), workspace.gameCommand("Give the Game an Id", parts.idOffer::give));
        panels.addInspection(playing, play);
        Command saveWalkthrough = panels.addPlaytesting(playing, play);
        List<Command> pictures = Stream.concat(panels.addMap(rename, play).stream(), panels.addPuzzles().stream())
                .toList();
        Supplier<JPopupMenu> layouts =
                new PanelCommands(parts.workbench, settings.layout, parts.focus, picker).install(menus);
        ViewCommands.install(menus, settings, editors, new LineCommands(editors, status).folding());

        OpenCommands opening = new OpenCommands(parts.languages, parts.opener, picker);
        SaveCommands saving = new SaveCommands(workspace, parts.saver, status);
        Command export = workspace
                .gameCommand("Export…", parts.exporter::exportGame)
                .key("menu shift E")
                .icon(Icons.EXPORT);
        Command preview = workspace
                .gameCommand("Preview in Browser", parts.previewer::preview)
                .key("menu shift B");
        Command prose = workspace.gameCommand(
                "Export Prose for Proofreading…", game -> parts.exporter.exportProse(game, parts.queryWorker));
        addFileMenu(opening, saving, List.of(preview, export, prose), pictures);
        Toolbar toolbar = new Toolbar(
                workspace,
                List.of(opening.newGame, opening.open, saving.save),
                playing.run,
                List.of(playing.restart, playing.stepBack, playing.recentPlays, saveWalkthrough),
                List.of(goTo, export),
                layouts);
        fillFrame(toolbar, opening, saving, rules, spelling);
    }

    private void addFileMenu(OpenCommands opening, SaveCommands saving, List<Command> exports, List<Command> pictures) {
        opening.install(menus, settings.recentFiles);
        saving.install(
                menus,
                editors.command(
                        "Earlier Versions…",
                        editor -> VersionsDialog.show(editor, parts.versions, parts.disk, parts.dialogs)),
                parts.recoveryOffer.command());
        menus.addGroup(Menus.Title.FILE, exports.toArray(Command[]::new));
        menus.addSubmenu(Menus.Title.FILE, "Export a Picture", pictures);
        menus.addGroup(
                Menus.Title.FILE,
                workspace.documentCommand("Close Tab", parts.closer::close).key("menu W"));
        // A Mac has these in the application's own menu.
        if (!SystemInfo.isMacOS) {
            menus.addGroup(
                    Menus.Title.FILE,
                    new Command("Settings…", parts::showSettings).key("menu COMMA"),
                    new Command("Quit", quit).key("menu Q"));
        }
    }

    private void fillFrame(
            Toolbar toolbar,
            OpenCommands opening,
            SaveCommands saving,
            RulesCommands rules,
            SpellingCommands spelling) {
        StatusBar statusBar = new StatusBar(workspace, status, parts.dialogs);
        menus.addGroup(Menus.Title.VIEW, statusBar.recentMessages());
        statusBar.offerEncodings(saving::encodings);
        statusBar.offerRules(rules::choices);
        statusBar.offerSpelling(spelling::popup);
        editors.caretMoves().listen(statusBar::showCaret);
        List<Command> starts = Stream.concat(opening.newGames.stream(), Stream.of(opening.open))
                .toList();
        Supplier<JComponent> welcome =
                () -> new Welcome(starts, parts.help.pages.get(0), parts.opener, settings.recentFiles);
        new MainWindow(frame, workspace, toolbar, parts.isStarting, welcome, parts.workbench, statusBar);
        frame.setJMenuBar(menus);
        workspace.active().watch(document -> menus.refresh());
        workspace.activeGame().onChange(menus::refresh);
        parts.focus.onChange(menus::refresh);
        MenuKeys keys = new MenuKeys(menus);
        keys.bindIn(frame);
        parts.focus.onChange(() -> parts.focus.owner().ifPresent(keys::takeFrom));
        parts.focus.arrivals().listen(PlainCopying::install);
        // Swing's tooltips hold what the pointer was last over, even in a closed game, until a button is pressed.
        workspace.closed().listen(document -> ToolTipManager.sharedInstance().mousePressed(null));
        parts.workbench.newWindows().listen(window -> {
            parts.focus.follow(window);
            keys.bindIn(window);
        });
        WindowPlacement.install(frame, settings);
        FileDrops.install(frame, files -> files.forEach(parts.opener::open));
        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                quit.run();
            }
        });
    }
}
