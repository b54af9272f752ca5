package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lamplight.language.reach.RelevantState;
import lamplight.playtest.search.State;

/**
 * What a turn does by itself, whatever the player does with it.
 *
 * @param parts the relevant parts of the state that it changes, such as a clock
 * @param idled the state after a command that does nothing else, if one is on offer
 */
public record Drift(BitSet parts, Optional<State> idled) {

    /** Where the game has no command for idling, it is what all the commands that take a turn have in common. */
    public static Drift of(State state, WinGoal goal) {
        Optional<State> idled = state.probe().idling().filter(state::offers).map(state::after);
        if (idled.isPresent()) {
            return new Drift(goal.partsChanged(state, surviving(state, idled.get(), goal)), idled);
        }
        List<State> turns = new ArrayList<>();
        state.probe().moves().forEach(move -> turns.add(surviving(state, state.after(move), goal)));
        turns.removeIf(next -> !next.turn().counts() || next.isOver());
        BitSet common = new BitSet();
        common.set(RelevantState.ROOM + 1, turns.size() > 1 ? goal.relevant.partCount() : RelevantState.ROOM + 1);
        turns.forEach(next -> common.and(goal.partsChanged(state, next)));
        turns.removeIf(next -> !common.equals(goal.partsChanged(state, next)));
        return new Drift(
                common,
                turns.stream().findFirst().map(next -> state.after(next.route().last())));
    }

    /** A clock does not tick in a turn that the dice cut short, so other dice are taken for that. */
    private static State surviving(State before, State after, WinGoal goal) {
        List<State> outcomes =
                after.isOver() ? goal.outcomesOf(before, after.route().last()) : List.of();
        return outcomes.stream().filter(other -> !other.isOver()).findFirst().orElse(after);
    }

    public Optional<String> idling() {
        return idled.map(state -> state.route().last());
    }
}
