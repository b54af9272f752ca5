package lamplight.playtest.win;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import lamplight.language.reach.RelevantState;
import lamplight.playtest.search.State;

/**
 * What a turn does by itself, whatever the player does with it.
 *
 * @param parts the relevant parts of the state that it changes, such as a clock
 * @param idling a command that does nothing else, if one is on offer
 */
public record Drift(BitSet parts, Optional<String> idling) {

    /** Where the game has no command for idling, it is what all the commands that take a turn have in common. */
    public static Drift of(State state, RelevantState relevant) {
        Optional<String> idling = state.probe().idling().filter(state::offers);
        if (idling.isPresent()) {
            return new Drift(changes(state, state.after(idling.get()), relevant), idling);
        }
        Map<String, BitSet> byMove = new LinkedHashMap<>();
        for (String move : state.probe().moves()) {
            State next = state.after(move);
            if (next.turn().counts() && !next.isOver()) {
                byMove.put(move, changes(state, next, relevant));
            }
        }
        BitSet common = new BitSet();
        common.set(RelevantState.ROOM + 1, byMove.size() > 1 ? relevant.partCount() : RelevantState.ROOM + 1);
        byMove.values().forEach(common::and);
        return new Drift(
                common,
                byMove.keySet().stream()
                        .filter(move -> common.equals(byMove.get(move)))
                        .findFirst());
    }

    private static BitSet changes(State before, State after, RelevantState relevant) {
        return relevant.partsChanged(before.session(), after.session());
    }
}
