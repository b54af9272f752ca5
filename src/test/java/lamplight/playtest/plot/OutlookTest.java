package lamplight.playtest.plot;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.win.WinChoice;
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

        assertThat(outlook.judge(play, () -> false)).isEqualTo(new Outlook.CannotBeWon(OptionalInt.of(1), true));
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

    @Test
    void aPlayThatTheOpeningDiceLostHasNoTurnToGoBackTo() {
        TurnBasedGame dice = Plots.game("""
                game T
                  pick spot these hall vault
                  put key $spot
                room hall
                  tags start
                room vault
                thing key
                  verbs turn
                verb turn key
                  die You got out
                """);
        Map<Boolean, Long> seeds = LongStream.range(1, 20)
                .boxed()
                .collect(toMap(seed -> Timeline.begin(dice, seed).offers("turn key"), seed -> seed, Math::min));
        WinChoice choice = Plots.picking(dice, "got out")
                .withPlay(Timeline.begin(dice, seeds.get(true)).play("turn key"));
        Timeline lost = Timeline.begin(dice, seeds.get(false)).play("wait");

        assertThat(Outlook.of(dice, choice, Plots.clock(), () -> false)
                        .orElseThrow()
                        .judge(lost, () -> false))
                .isEqualTo(new Outlook.CannotBeWon(OptionalInt.empty(), true));
    }
}
