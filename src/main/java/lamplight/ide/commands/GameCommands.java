package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lamplight.ide.Plugin;
import lamplight.ide.Shell;
import lamplight.ide.documents.Saver;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.play.ConsolePanel;
import lamplight.ide.play.LiveReplay;
import lamplight.ide.play.Play;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayController;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Property;
import lamplight.ide.walkthroughs.Walkthroughs;
import lamplight.ide.walkthroughs.WalkthroughsPanel;
import lamplight.ide.window.Menus;
import lamplight.ide.window.Workbench;
import lamplight.ide.workspace.GameDocument;
import lamplight.playtest.GameState;

/** Playing and playtesting: their panels, and the Game menu. */
public final class GameCommands {
    public final PlayController controller;
    public final Walkthroughs walkthroughs;
    public final Property<Optional<GameState>> stateOfActiveGame = new Property<>(Optional.empty());
    public final Command run;
    public final Command restart;
    public final Command stepBack;
    public final Command saveWalkthrough;

    private final Shell shell;
    private final Property<Optional<GameState>> state = new Property<>(Optional.empty());

    public GameCommands(Shell shell, List<Plugin> plugins, Saver saver) {
        this.shell = shell;
        controller = new PlayController(shell.builder(), shell.workers().player(), shell.status()::say);
        walkthroughs = new Walkthroughs(controller, saver, shell);
        SavedGameFiles savedGames = new SavedGameFiles(controller, shell);
        controller.play().watch(play -> state.set(play.map(Play::state)));
        controller.started().listen(play -> followActiveGame());
        controller.play().onChange(shell.menus()::refresh);
        state.onChange(this::followActiveGame);
        shell.workspace().active().onChange(this::followActiveGame);
        addPlayPanel(new PlayContext(controller, savedGames, shell), plugins);

        run = shell.onActive("Run", controller::run).key("F5").icon(Icons.RUN);
        restart = inPlay("Restart", controller::restart).key("shift F5").icon(Icons.RESTART);
        stepBack = new Command("Step Back", controller::stepBack)
                .key("F7")
                .icon(Icons.BACK)
                .availableWhen(controller::canStepBack);
        saveWalkthrough = inPlay("Save Walkthrough", walkthroughs::savePlay)
                .key("menu alt S")
                .icon(Icons.WALKTHROUGH);
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        run,
                        restart,
                        inPlay("Restart with a New Seed", controller::restartWithNewSeed)
                                .key("menu shift F5"),
                        stepBack,
                        new Command("Step Forward", controller::stepForward)
                                .key("shift F7")
                                .icon(Icons.FORWARD)
                                .availableWhen(controller::canStepForward),
                        Command.toggle("Replay as I Type", shell.settings().liveReplay));
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        inPlay("Save Game…", () -> controller.save(savedGames::store)),
                        inPlay("Restore Game…", savedGames::chooseAndRestore));
        addInspection();
        addWalkthroughs();
        shell.addPanel(Workbench.Region.BOTTOM, "Console", new ConsolePanel(controller, shell), 8);
    }

    private void followActiveGame() {
        Optional<GameDocument> playing =
                controller.play().get().map(play -> play.built().document());
        stateOfActiveGame.set(state.get()
                .filter(now -> playing.equals(shell.workspace().active().get().map(shell.analyst()::rootOf))));
    }

    private void addPlayPanel(PlayContext context, List<Plugin> plugins) {
        LiveReplay live = new LiveReplay(controller, shell.analyst(), shell.settings().liveReplay);
        PlayPanel panel = new PlayPanel(
                context, live, plugins.stream().collect(Collectors.toMap(Plugin::language, Plugin::view)));
        shell.addPanel(Workbench.Region.UPPER_RIGHT, "Play", panel, 2);
        controller.started().listen(started -> {
            shell.workbench().reveal(panel);
            panel.takeFocus();
        });
    }

    private void addInspection() {
        StatePanel statePanel = new StatePanel(state, controller::tweak, shell);
        TracePanel trace = new TracePanel(controller, shell);
        shell.addPanel(Workbench.Region.LOWER_RIGHT, "State", statePanel, 4);
        shell.addPanel(Workbench.Region.BOTTOM, "Trace", trace, 6);
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        inPlay("Teleport…", statePanel::teleport),
                        inPlay("Fetch an Item…", statePanel::fetch),
                        new Command("Why Is a Button Not Offered?", trace::askAboutOffer)
                                .availableWhen(trace::canExplainOffers));
    }

    private void addWalkthroughs() {
        Command runAll =
                shell.onActive("Run Walkthroughs", walkthroughs::runAll).icon(Icons.PLAY);
        WalkthroughsPanel panel = new WalkthroughsPanel(walkthroughs, runAll, shell);
        shell.addPanel(Workbench.Region.BOTTOM, "Walkthroughs", panel, 7);
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        saveWalkthrough,
                        shell.onActive("Run All Walkthroughs", document -> {
                                    shell.workbench().reveal(panel);
                                    runAll.run();
                                })
                                .key("menu F5"),
                        shell.onActive("Play Commands from a File…", walkthroughs::playIn),
                        Command.toggle("Mark Unreached Lines", walkthroughs.showsUnreached()));
    }

    private Command inPlay(String title, Runnable work) {
        return new Command(title, work).availableWhen(controller::isPlaying);
    }
}
