package lamplight.playtest.truth;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamplight.language.play.Session;
import org.jspecify.annotations.Nullable;

/** One state of a game, with every move out of it and into it. */
final class State {
    final Session session;

    /** For each command, a move for each fall of the dice. */
    final Map<String, List<Move>> byCommand = new LinkedHashMap<>();

    final List<Move> allMoves = new ArrayList<>();
    final List<Move> arrivals = new ArrayList<>();

    private @Nullable Facts facts;

    State(Session session) {
        this.session = session;
    }

    boolean isOver() {
        return session.isOver();
    }

    Stream<Move> moves() {
        return allMoves.stream();
    }

    Facts facts() {
        if (facts == null) {
            facts = Facts.of(session);
        }
        return facts;
    }
}
