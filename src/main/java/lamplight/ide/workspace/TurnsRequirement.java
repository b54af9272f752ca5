package lamplight.ide.workspace;

import java.util.function.Consumer;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.StatusMessages;
import lamplight.project.GameProject;

/** Says why the tools that need turns do nothing for a game that runs in real time. */
public record TurnsRequirement(Workspace workspace, StatusMessages status) {
    private static final String EXPLANATION =
            "This game runs in real time. Replay, tracing, walkthroughs and exploring need turns.";

    public boolean isRealTime() {
        return workspace
                .activeGame()
                .get()
                .filter(game -> !game.language().isPlayedInTurns())
                .isPresent();
    }

    public Command command(String title, Consumer<GameProject> work) {
        return workspace.gameCommand(title, game -> {
            if (isRealTime()) {
                status.say(EXPLANATION);
            } else {
                work.accept(game);
            }
        });
    }

    /** Shows a panel's advice, or else that the panel does not apply to the active game. */
    public void advise(Placeholder placeholder, String title, String advice) {
        placeholder.showAdvice(isRealTime() ? "Not for this game" : title, isRealTime() ? EXPLANATION : advice);
    }
}
