package lamplight.playtest.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lamplight.language.play.Session;
import lamplight.playtest.reach.RelevantState;

/** Visits every state of a game that is small enough, which is the only way to know that something is impossible. */
final class ExhaustiveSearch {
    private record Visit(Session session, Route route) {}

    private ExhaustiveSearch() {}

    /** Returns whether it saw them all. It gives up on a game of chance, in which another seed might do better. */
    static boolean take(
            Session start,
            RelevantState relevant,
            Findings.Recorder recorder,
            int mostStates,
            BooleanSupplier stopped) {
        Set<Long> seen = new HashSet<>(Set.of(relevant.read(start).key()));
        Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(start, Route.START)));
        while (!waiting.isEmpty()) {
            Visit visit = waiting.remove();
            for (String move : visit.session().probe().moves()) {
                Route route = visit.route().then(move);
                Session next = recorder.play(visit.session(), move, route);
                if (relevant.isLeftToChance(next) || seen.size() > mostStates || stopped.getAsBoolean()) {
                    return false;
                }
                if (!next.isOver() && seen.add(relevant.read(next).key())) {
                    waiting.add(new Visit(next, route));
                }
            }
        }
        return !relevant.isLeftToChance(start);
    }
}
