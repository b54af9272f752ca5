package lamplight.playtest.plot;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import lamplight.language.play.Session;

/** The truth about a small game, found by trying every command in every state, and leaving nothing out of a state. */
final class EveryState {
    private static final int MOST_STATES = 4000;

    /** What the engine echoes of the last command. No random game reads it outside that command. */
    private static final Pattern ECHOES = Pattern.compile("(?m)^var\t(verb|thing|direction|this)\t.*\n");

    private final Map<String, Session> sessions = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> links = new HashMap<>();
    private final Set<String> winnable = new HashSet<>();

    private EveryState() {}

    /** Absent if the game has too many states. */
    static Optional<EveryState> of(Session start, Function<Session, List<String>> commands) {
        EveryState truth = new EveryState();
        truth.sessions.put(keyOf(start), start);
        Deque<Session> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            if (truth.sessions.size() > MOST_STATES) {
                return Optional.empty();
            }
            Session session = waiting.remove();
            truth.expand(session, commands.apply(session), waiting);
        }
        boolean hasGrown = true;
        while (hasGrown) {
            hasGrown = truth.winnable.addAll(truth.links.keySet().stream()
                    .filter(state -> !Collections.disjoint(
                            truth.winnable, truth.links.get(state).values()))
                    .toList());
        }
        return Optional.of(truth);
    }

    private void expand(Session session, List<String> commands, Deque<Session> waiting) {
        String state = keyOf(session);
        links.put(state, new HashMap<>());
        for (String command : commands) {
            Session next = session.copy();
            if (next.play(command).plainText().contains("Victory")) {
                winnable.add(state);
            } else if (!next.isOver()) {
                String key = keyOf(next);
                links.get(state).put(command, key);
                if (sessions.putIfAbsent(key, next) == null) {
                    waiting.add(next);
                }
            }
        }
    }

    private static String keyOf(Session session) {
        return ECHOES.matcher(session.save()).replaceAll("");
    }

    Collection<Session> states() {
        return sessions.values();
    }

    boolean canBeWon(Session session) {
        return winnable.contains(keyOf(session));
    }

    /** Whether the game can be won before the last of some commands, and goes on but cannot be won after it. */
    boolean isDeadEnd(Session start, List<String> commands) {
        Session session = start.copy();
        commands.subList(0, commands.size() - 1).forEach(session::play);
        boolean couldBeWon = canBeWon(session);
        session.play(commands.get(commands.size() - 1));
        return couldBeWon && !session.isOver() && sessions.containsKey(keyOf(session)) && !canBeWon(session);
    }

    /** The commands that lose the game somewhere. Where idling does, it stands for them all. */
    Set<String> fatalCommands(Optional<String> idling) {
        Set<String> fatal = new TreeSet<>();
        for (String state : winnable) {
            List<String> losing = links.get(state).keySet().stream()
                    .filter(command -> !winnable.contains(links.get(state).get(command)))
                    .toList();
            fatal.addAll(idling.filter(losing::contains).map(List::of).orElse(losing));
        }
        return fatal;
    }
}
