package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.ide.Plugin;
import lamplight.ide.Shell;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.play.ConsolePanel;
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
import lamplight.ide.workspace.OpenDocument;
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
    private final PlayPanel panel;

    public GameCommands(Shell shell, List<Plugin> plugins, DocumentSaver saver) {
        this.shell = shell;
        controller = new PlayController(shell.builder(), shell.workers().player(), shell.status()::say);
        walkthroughs = new Walkthroughs(controller, saver, shell);
        panel = new PlayPanel(new PlayContext(controller, shell), plugins);
        shell.addPanel(Workbench.Region.UPPER_RIGHT, "Play", panel, 2);
        controller.play().onChange(shell.menus()::refresh);
        panel.running().onChange(shell.menus()::refresh);
        List.of(panel.running(), panel.state(), shell.workspace().active())
                .forEach(property -> property.onChange(this::followActiveGame));

        run = shell.onActive("Run", document -> panel.run(document, Optional.empty()))
                .key("F5")
                .icon(Icons.RUN);
        restart = inPlay("Restart", now -> now.controls().restart())
                .key("shift F5")
                .icon(Icons.RESTART);
        stepBack = new Command("Step Back", controller::stepBack)
                .key("F7")
                .icon(Icons.BACK)
                .availableWhen(controller::canStepBack);
        saveWalkthrough = new Command("Save Walkthrough", walkthroughs::savePlay)
                .key("menu alt S")
                .icon(Icons.WALKTHROUGH)
                .availableWhen(controller::isPlaying);
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        run,
                        restart,
                        inPlay("Restart with a New Seed", now -> now.controls().restartWithNewSeed())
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
                        inPlay("Save Game…", now -> now.controls().save(savedGames(now)::store)),
                        inPlay("Restore Game…", now -> savedGames(now).chooseAndRestore()),
                        shell.onActive("Preview Resources", panel::preview).availableWhen(shell::isRealTime));
        addInspection();
        addWalkthroughs();
        shell.addPanel(Workbench.Region.BOTTOM, "Console", new ConsolePanel(controller, shell), 8);
    }

    public void runFrom(OpenDocument document, String room) {
        panel.run(document, Optional.of(room));
    }

    private SavedGameFiles savedGames(PlayPanel.Running now) {
        return new SavedGameFiles(shell, now.document(), now.controls());
    }

    private void followActiveGame() {
        Optional<OpenDocument> playing =
                panel.running().get().map(PlayPanel.Running::document).map(shell.scheduler()::rootOf);
        stateOfActiveGame.set(panel.state()
                .get()
                .filter(now -> playing.equals(shell.workspace().active().get().map(shell.scheduler()::rootOf))));
    }

    private void addInspection() {
        StatePanel state = new StatePanel(
                panel.state(),
                tweak -> panel.running().get().ifPresent(now -> now.controls().tweak(tweak)),
                shell);
        TracePanel trace = new TracePanel(controller, shell);
        shell.addPanel(Workbench.Region.LOWER_RIGHT, "State", state, 4);
        shell.addPanel(Workbench.Region.BOTTOM, "Trace", trace, 6);
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        inPlay("Teleport…", now -> state.teleport()),
                        inPlay("Fetch an Item…", now -> state.fetch()),
                        new Command("Why Is a Button Not Offered?", trace::askAboutOffer)
                                .availableWhen(trace::canExplainOffers));
    }

    private void addWalkthroughs() {
        Command runAll = shell.inTurns("Run Walkthroughs", walkthroughs::runAll).icon(Icons.PLAY);
        WalkthroughsPanel results = new WalkthroughsPanel(walkthroughs, runAll, shell);
        shell.addPanel(Workbench.Region.BOTTOM, "Walkthroughs", results, 7);
        Command showAndRun = shell.inTurns("Run All Walkthroughs", document -> {
            shell.workbench().reveal(results);
            runAll.run();
        });
        shell.menus()
                .addGroup(
                        Menus.Title.GAME,
                        saveWalkthrough,
                        showAndRun.key("menu F5"),
                        shell.inTurns("Play Commands from a File…", walkthroughs::playIn),
                        Command.toggle("Mark Unreached Lines", walkthroughs.showsUnreached()));
    }

    private Command inPlay(String title, Consumer<PlayPanel.Running> work) {
        return new Command(title, () -> panel.running().get().ifPresent(work))
                .availableWhen(() -> panel.running().get().isPresent());
    }
}
