package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.ide.explore.ExplorePanel;
import lamplight.ide.inspect.StatePanel;
import lamplight.ide.inspect.TracePanel;
import lamplight.ide.play.PlayPanel;
import lamplight.ide.play.RecentPlays;
import lamplight.ide.play.SavedGameFiles;
import lamplight.ide.plot.PlotPanel;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.PerGamePanel;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameProject;
import lamplight.project.play.BackgroundSearch;
import lamplight.project.play.GameControls;
import lamplight.project.play.WinWatcher;
import lamplight.tasks.Property;

/** The part of the Game menu that plays the active game. */
public final class GameCommands {
    public final Command run;
    public final Command restart;
    public final Command stepBack;
    public final Command recentPlays;

    private final Workspace workspace;
    private final PerGamePanel<PlayPanel> play;
    private final Menus menus;

    public GameCommands(Workspace workspace, PerGamePanel<PlayPanel> play, RecentPlays recent, Menus menus) {
        this.workspace = workspace;
        this.play = play;
        this.menus = menus;
        run = workspace
                .gameCommand("Run", game -> play.of(game).run(Optional.empty()))
                .key("F5")
                .icon(Icons.RUN);
        restart = inPlay("Restart", game -> controlsOf(game).restart())
                .key("shift F5")
                .icon(Icons.RESTART);
        stepBack = command(
                        "Step Back",
                        game -> game.controller().stepBack(),
                        game -> game.controller().canStepBack())
                .key("F7")
                .icon(Icons.BACK);
        recentPlays = workspace
                .gameCommand("Recent Plays…", game -> recent.choose(game, play.of(game)::resume))
                .key("menu alt R")
                .icon(Icons.HISTORY);
        workspace
                .games()
                .opened()
                .listen(game -> Stream.of(
                                game.state(),
                                game.controller().play(),
                                game.exploration().running(),
                                game.plotting().running())
                        .forEach(property -> property.onChange(menus::refresh)));
    }

    public void addPlaying(Property<Boolean> liveReplay, SavedGameFiles savedGames) {
        menus.addGroup(
                Menus.Title.GAME,
                run,
                restart,
                inPlay("Restart with a New Seed", game -> controlsOf(game).restartWithNewSeed())
                        .key("menu shift F5"),
                recentPlays,
                stepBack,
                command(
                                "Step Forward",
                                game -> game.controller().stepForward(),
                                game -> game.controller().canStepForward())
                        .key("shift F7")
                        .icon(Icons.FORWARD),
                Command.toggle("Replay as I Type", liveReplay));
        menus.addGroup(
                Menus.Title.GAME,
                inPlay("Save Game…", game -> controlsOf(game).save(saved -> savedGames.store(game, saved))),
                inPlay("Restore Game…", game -> savedGames.chooseAndRestore(game, controlsOf(game))),
                command(
                        "Preview Resources",
                        game -> play.of(game).preview(),
                        game -> !game.language().isPlayedInTurns()));
        workspace.games().opened().listen(game -> game.untilClosed(liveReplay.watch(game.liveReplay()::setEnabled)));
    }

    public void addInspection(PerGamePanel<StatePanel> state, PerGamePanel<TracePanel> trace) {
        menus.addGroup(
                Menus.Title.GAME,
                inPlay("Teleport…", game -> state.of(game).teleport()),
                inPlay("Fetch an Item…", game -> state.of(game).fetch()),
                command(
                        "Why Is a Button Not Offered?",
                        game -> trace.of(game).askAboutOffer(),
                        game -> game.controller().isPlaying() && trace.of(game).canExplainOffers()));
    }

    public void addSearching(PerGamePanel<ExplorePanel> explore, PerGamePanel<PlotPanel> plot, StatusMessages status) {
        menus.addSubmenu(
                Menus.Title.GAME,
                "Explore and Plot",
                List.of(
                        command(
                                        "Explore the Game",
                                        TurnsRequirement.guarding(
                                                game -> explore.of(game).explore(), status),
                                        game -> !game.exploration().isRunning())
                                .key("F9"),
                        stopping("Stop Exploring", GameProject::exploration).key("shift F9"),
                        command(
                                        "Plot: Find Dead Ends",
                                        TurnsRequirement.guarding(
                                                game -> plot.of(game).plot(), status),
                                        game -> !game.plotting().isRunning())
                                .key("F6"),
                        stopping("Stop Plotting", GameProject::plotting).key("shift F6")));
        menus.addGroup(
                Menus.Title.GAME,
                inPlay(
                        "Show Me How to Win",
                        TurnsRequirement.guarding(game -> showHow(game.winWatcher(), status), status)));
    }

    private Command stopping(String title, Function<GameProject, BackgroundSearch<?>> search) {
        return command(
                title,
                game -> search.apply(game).stop(),
                game -> search.apply(game).isRunning());
    }

    private static void showHow(WinWatcher watcher, StatusMessages status) {
        if (!watcher.showHow()) {
            status.say(
                    watcher.verdict().get().isEmpty()
                            ? "No win is known from here. Plot the game, or save a walkthrough that wins."
                            : "No win has been found from here.");
        }
    }

    private GameControls controlsOf(GameProject game) {
        return play.of(game).controls();
    }

    private Command inPlay(String title, Consumer<GameProject> work) {
        return command(title, work, game -> game.state().get().isPresent());
    }

    private Command command(String title, Consumer<GameProject> work, Predicate<GameProject> available) {
        return workspace
                .gameCommand(title, work)
                .availableWhen(
                        () -> workspace.activeGame().get().filter(available).isPresent());
    }
}
