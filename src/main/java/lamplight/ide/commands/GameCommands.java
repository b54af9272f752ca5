package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.walkthroughs.Walkthroughs;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.playtest.GameState;
import lamplight.project.GameProject;
import lamplight.project.play.PlayController;
import lamplight.tasks.Property;

/** The Game menu. */
public final class GameCommands {

    public final Property<Optional<GameState>> stateOfActiveGame = new Property<>(Optional.empty());
    public final Command run;
    public final Command restart;
    public final Command stepBack;
    public final Command saveWalkthrough;

    private final TurnsRequirement turns;
    private final Menus menus;
    private final PlayPanel panel;
    private final Workspace workspace;
    private final Walkthroughs walkthroughs;

    public GameCommands(
            PlayPanel panel,
            PlayContext context,
            Walkthroughs walkthroughs,
            TurnsRequirement turns,
            Workspace workspace,
            Menus menus) {
        this.turns = turns;
        this.menus = menus;
        this.panel = panel;
        this.workspace = workspace;
        this.walkthroughs = walkthroughs;
        PlayController controller = context.controller();
        controller.play().onChange(menus::refresh);
        panel.running().onChange(menus::refresh);
        List.of(panel.running(), panel.state(), workspace.active())
                .forEach(property -> property.onChange(this::followActiveGame));

        run = workspace
                .gameCommand("Run", game -> panel.run(game, Optional.empty()))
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
        menus.addGroup(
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
                Command.toggle("Replay as I Type", context.settings().liveReplay));
        menus.addGroup(
                Menus.Title.GAME,
                inPlay(
                        "Save Game…",
                        now -> now.controls().save(saved -> context.savedGames().store(now.built(), saved))),
                inPlay("Restore Game…", now -> context.savedGames().chooseAndRestore(now.built(), now.controls())),
                workspace.gameCommand("Preview Resources", panel::preview).availableWhen(turns::isRealTime));
    }

    private void followActiveGame() {
        Optional<GameProject> playing = panel.running()
                .get()
                .flatMap(now -> workspace.games().find(now.built().main()));
        stateOfActiveGame.set(panel.state()
                .get()
                .filter(now -> playing.equals(workspace.activeGame().get())));
    }

    public void addInspection(StatePanel state, TracePanel trace) {
        menus.addGroup(
                Menus.Title.GAME,
                inPlay("Teleport…", now -> state.teleport()),
                inPlay("Fetch an Item…", now -> state.fetch()),
                new Command("Why Is a Button Not Offered?", trace::askAboutOffer)
                        .availableWhen(trace::canExplainOffers));
    }

    public void addWalkthroughs(Runnable revealResults, Command runAll) {
        Command showAndRun = turns.command("Run All Walkthroughs", game -> {
            revealResults.run();
            runAll.run();
        });
        menus.addGroup(
                Menus.Title.GAME,
                saveWalkthrough,
                showAndRun.key("menu F5"),
                turns.command("Play Commands from a File…", walkthroughs::playIn),
                Command.toggle("Mark Unreached Lines", walkthroughs.showsUnreached()));
    }

    private Command inPlay(String title, Consumer<PlayPanel.Running> work) {
        return new Command(title, () -> panel.running().get().ifPresent(work))
                .availableWhen(() -> panel.running().get().isPresent());
    }
}
