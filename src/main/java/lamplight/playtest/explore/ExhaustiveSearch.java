package lamplight.playtest.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import lamplight.language.play.Session;

/** Visits every state of a game that is small enough, which is the only way to know that something is impossible. */
final class ExhaustiveSearch {
    private record Visit(Session session, Route route) {}

    private ExhaustiveSearch() {}

    /** Returns whether it saw them all. It gives up on a game of chance, in which another seed might do better. */
    static boolean take(Session start, Findings.Recorder recorder, int mostStates, BooleanSupplier stopped) {
        Set<UUID> seen = new HashSet<>(Set.of(fingerprint(start, start)));
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(start, Route.START)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.remove();
            for (String move : visit.session().probe().moves()) {
                Route route = visit.route().then(move);
                Session next = recorder.play(visit.session(), move, route);
                if (next.probe().hasUsedChance() || seen.size() > mostStates || stopped.getAsBoolean()) {
                    return false;
                }
                if (!next.isOver() && seen.add(fingerprint(next, start))) {
                    waiting.add(new Visit(next, route));
                }
            }
        }
        return !start.probe().hasUsedChance();
    }

    /** A saved game's format may have no room for some of the state, so the changes count too. */
    private static UUID fingerprint(Session session, Session start) {
        StringBuilder state = new StringBuilder(session.save());
        session.probe()
                .changesSince(
                        start,
                        (part, value, isGain) ->
                                state.append(' ').append(part).append('=').append(value));
        return UUID.nameUUIDFromBytes(state.toString().getBytes(UTF_8));
    }
}
