package lamplight.playtest.win;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import lamplight.language.ending.TurnEvents;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.search.State;

/** One way of telling the win. A turn that shows it wins if the game is then over, or soon will be whatever is done. */
public sealed interface WinTest permits WinningWords, WinningBlock, WinningEnding {

    /**
     * The test as a model has it.
     *
     * @param necessary must be reached for the test to be passed, or for any ending that might be meant as the win too
     * @param aim must be reached for this very test to be passed
     * @param reads all else that the test depends on
     * @param mayShow is quick, and true of any turn that shows the win without ending the game
     */
    record Modelled(Node necessary, Node aim, List<Node> reads, Predicate<TurnEvents> mayShow) {}

    boolean isShownBy(State state);

    /** Whether the game may end so, after a turn that has shown the win. */
    default boolean allows(State end) {
        return true;
    }

    Modelled in(GameModel model, Logic logic);

    /** Whether an ending may be one that passes. An explorer aims for those first. */
    boolean mayBe(WrittenEnding ending);

    static Node endingsOf(GameModel model, Logic logic, IntPredicate behaviours) {
        return logic.any(model.endings().stream()
                .filter(ending -> behaviours.test(ending.behaviour()))
                .map(GameModel.Ending::when)
                .toList());
    }
}
