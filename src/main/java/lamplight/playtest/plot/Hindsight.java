package lamplight.playtest.plot;

import java.util.BitSet;
import java.util.stream.Stream;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;

/** What a search knows of the states from which the game cannot be won. */
interface Hindsight {

    /** It is true only of states that cannot be won, though it may miss some. */
    boolean isLost(State state);

    /** It is true only of states that can be won, though it may miss some. */
    boolean canBeWon(State state);

    /** Sets of the parts that a fatal move changed, such that the game could be won if one set were otherwise. */
    default Stream<BitSet> waysToMend(Snapshot lost, BitSet changed) {
        return Stream.of(changed);
    }

    /** Whether the game may be winnable from some state that has some parts as a lost one has. */
    default boolean mayBeHarmless(Snapshot lost, int... parts) {
        return true;
    }
}
