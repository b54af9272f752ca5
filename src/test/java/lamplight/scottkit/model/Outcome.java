package lamplight.scottkit.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.language.ending.TurnEvents;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;

/** What came of a turn, for one fall of the dice. */
record Outcome(Session after, Turn turn, TurnEvents events) {
    /** Plays a turn on copies of a state, with every fall of the dice. */
    static List<Outcome> allOf(Session state, Function<Session, Turn> play) {
        List<Outcome> outcomes = new ArrayList<>();
        Deque<List<Integer>> falls = new ArrayDeque<>(List.of(List.of()));
        while (!falls.isEmpty()) {
            Iterator<Integer> planned = falls.remove().iterator();
            List<Integer> thrown = new ArrayList<>();
            Session after = state.copy();
            after.probe().dice().load(ways -> {
                if (!planned.hasNext()) {
                    falls.add(Stream.concat(thrown.stream(), Stream.of(1)).toList());
                }
                thrown.add(planned.hasNext() ? planned.next() : 0);
                return thrown.get(thrown.size() - 1);
            });
            TurnEvents events = new TurnEvents();
            after.watch(events);
            outcomes.add(new Outcome(after, play.apply(after), events));
        }
        return outcomes;
    }

    /** All that tells it from another, but for its words. */
    String effect() {
        return after.saveByNames() + events.firings() + events.fate();
    }
}
