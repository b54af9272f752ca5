package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.testing.TrollGames;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;

class OutlookTest {
    private final TurnBasedGame game = Games.build(new ScottKit(), TrollGames.SCOTTKIT);
    private final Outlook outlook = Outlook.of(game, Plots.picking(game, "home"), Plots.clock(), () -> false)
            .orElseThrow();

    @Test
    void findsAWinFromOffTheKnownRoute() {
        Timeline play = Games.play(game, "get lamp", "get bread", "d", "drop lamp", "drop bread");

        Outlook.CanBeWon win = (Outlook.CanBeWon) outlook.judge(play, () -> false);

        for (String command : win.commands()) {
            play = play.play(command);
        }
        assertThat(Games.said(play)).contains("You are home.");
    }

    @Test
    void saysWhereAPlayWasLost() {
        Timeline play = Games.play(game, "get bread", "eat bread", "get lamp", "d");

        assertThat(outlook.judge(play, () -> false)).isEqualTo(new Outlook.CannotBeWon(1, true));
    }

    @Test
    void followsAChangeByHandThatTheGameCouldNeverMake() throws UnreadableException {
        Timeline play = Games.play(game, "get bread", "get lamp")
                .take(new Step.Change(new Tweak.Fetch("troll")), EngineListener.NONE);

        assertThat(outlook.judge(play, () -> false)).isInstanceOf(Outlook.CanBeWon.class);
    }

    @Test
    void aStepStaysDoneOnceItHasBeen() {
        Plot plot = Plots.of(game, "home");

        assertThat(outlook.stepsDone(plot, Games.play(game, "get lamp", "drop lamp")))
                .map(id -> plot.chart().steps().get(id - 1).command())
                .containsExactly("get lamp");
        assertThat(outlook.stepsDone(
                        plot, Games.play(game, "get lamp", "get bread", "d", "feed troll", "cross bridge")))
                .containsExactly(1, 2, 3, 4);
    }
}
