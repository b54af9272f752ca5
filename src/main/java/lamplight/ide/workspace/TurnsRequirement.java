package lamplight.ide.workspace;

import java.util.function.Consumer;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.StatusMessages;
import lamplight.project.GameProject;

/** Says why the tools that need turns do nothing for a game that runs in real time. */
public final class TurnsRequirement {
    private static final String EXPLANATION =
            "This game runs in real time. Replay, tracing, walkthroughs, exploring and plotting need turns.";

    private TurnsRequirement() {}

    /** The work, for a game that has turns. */
    public static Consumer<GameProject> guarding(Consumer<GameProject> work, StatusMessages status) {
        return game -> {
            if (game.language().isPlayedInTurns()) {
                work.accept(game);
            } else {
                status.say(EXPLANATION);
            }
        };
    }

    /** Shows a panel's advice, or else that the panel does not apply to its game. */
    public static void advise(GameProject game, Placeholder placeholder, String title, String advice) {
        boolean hasTurns = game.language().isPlayedInTurns();
        placeholder.showAdvice(hasTurns ? title : "Not for this game", hasTurns ? advice : EXPLANATION);
    }
}
