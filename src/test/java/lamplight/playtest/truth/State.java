package lamplight.playtest.truth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamplight.language.play.Session;

/** One state of a game, with every move out of it and into it. */
final class State {
    final Session session;

    /** For each command, a move for each fall of the dice. */
    final Map<String, List<Move>> moves = new LinkedHashMap<>();

    final List<Move> arrivals = new ArrayList<>();

    State(Session session) {
        this.session = session;
    }

    boolean isOver() {
        return session.isOver();
    }

    Iterable<Move> allMoves() {
        return () -> moves.values().stream().flatMap(List::stream).iterator();
    }
}
