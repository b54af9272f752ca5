package lamplight.playtest.win;

import java.util.List;
import java.util.Optional;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.ending.Ending;
import lamplight.playtest.ending.Firing;
import lamplight.playtest.ending.Tone;
import lamplight.playtest.search.State;

/** The win is where an action or a block that the author has marked runs to its end. */
record WinningBlock(int behaviour) implements WinTest {

    /** A marked action that only gives the score stands for storing the treasures. */
    static WinTest of(int marked, TurnBasedGame game) {
        List<WrittenEnding> own = game.endings().stream()
                .filter(ending -> ending.behaviour() == marked)
                .toList();
        boolean isScore = own.size() == 1 && Ending.of(own.get(0)).isBuiltIn();
        return isScore ? WinningEnding.of(own.get(0)) : new WinningBlock(marked);
    }

    /** A death that comes in the same turn, from some other line, is no win. */
    @Override
    public boolean isShownBy(State state) {
        return state.events().firings().contains(new Firing(behaviour, true))
                && (state.events().ending().behaviour() == behaviour || state.tone() != Tone.LOSS);
    }

    @Override
    public boolean mayBe(WrittenEnding ending) {
        return ending.behaviour() == behaviour;
    }

    @Override
    public Modelled in(GameModel model, Logic logic) {
        Node own = WinTest.endingsOf(model, logic, ender -> ender == behaviour);
        Node fires = model.firings().getOrDefault(behaviour, Node.NEVER);
        Node won = own.isNever() ? logic.all(fires, WinTest.endingsOf(model, logic, ender -> true)) : own;
        List<Node> reads = model.sayings().stream()
                .filter(saying -> own.isNever()
                        && (saying.behaviour() == behaviour || Tone.of(saying.words(), Optional.empty()) == Tone.LOSS))
                .map(GameModel.Saying::when)
                .toList();
        return new Modelled(won, won, reads, events -> events.hasFired(behaviour));
    }
}
