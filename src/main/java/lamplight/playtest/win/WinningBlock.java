package lamplight.playtest.win;

import java.util.List;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;
import lamplight.language.ending.Tone;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.search.State;

/**
 * The win is where an action or a block that the author has marked runs to its end.
 *
 * @param onlyLeadsUp whether the game is ended by some other line
 * @param mayBeSad whether every ending sounds like losing, so that the win must too
 */
record WinningBlock(int behaviour, boolean onlyLeadsUp, boolean mayBeSad) implements WinTest {

    /** A marked action that only gives the score stands for storing the treasures. */
    static WinTest of(int marked, TurnBasedGame game) {
        List<WrittenEnding> own = game.endings().stream()
                .filter(ending -> ending.behaviour() == marked)
                .toList();
        if (own.size() == 1 && Ending.of(own.get(0)).isBuiltIn()) {
            return WinningEnding.of(own.get(0));
        }
        return new WinningBlock(
                marked, own.isEmpty(), WinGuess.candidatesIn(game).findAny().isEmpty());
    }

    @Override
    public boolean isShownBy(State state) {
        return state.events().firings().contains(new Firing(behaviour, true));
    }

    @Override
    public boolean allows(State end) {
        return end.events().ending().behaviour() == behaviour || (onlyLeadsUp && (mayBeSad || end.tone() != Tone.LOSS));
    }

    @Override
    public boolean mayBe(WrittenEnding ending) {
        return ending.behaviour() == behaviour;
    }

    @Override
    public Modelled in(GameModel model, Logic logic) {
        Node ends = WinTest.endingsOf(model, logic, ender -> onlyLeadsUp || ender == behaviour);
        Node won = logic.all(onlyLeadsUp ? model.firings().getOrDefault(behaviour, Node.NEVER) : Node.ALWAYS, ends);
        List<Node> reads = model.sayings().stream()
                .filter(saying -> onlyLeadsUp)
                .map(GameModel.Saying::when)
                .toList();
        return new Modelled(won, won, reads, events -> events.hasFired(behaviour));
    }
}
