package lamplight.playtest;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.language.play.Inspector;

/**
 * A running game as the author sees it from behind the scenes.
 *
 * @param changed the keys of the facts that the last turn changed
 * @param place the player's room
 */
public record GameState(
        List<Inspector.Fact> facts,
        Set<String> changed,
        String place,
        Set<String> visited,
        List<String> rooms,
        List<String> items,
        boolean executes) {
    public static GameState of(Timeline timeline) {
        Inspector now = timeline.inspector();
        Inspector before = timeline.previous().map(Timeline::inspector).orElse(now);
        Set<String> visited = timeline.history().stream().map(Timeline::place).collect(toSet());
        return of(now, before.facts(), timeline.place(), visited);
    }

    public static GameState of(Inspector inspector, List<Inspector.Fact> before, String place, Set<String> visited) {
        Map<String, String> oldValues = new HashMap<>();
        before.forEach(fact -> oldValues.put(fact.key(), fact.value()));
        List<Inspector.Fact> facts = inspector.facts();
        Set<String> changed = facts.stream()
                .filter(fact -> !fact.value().equals(oldValues.get(fact.key())))
                .map(Inspector.Fact::key)
                .collect(toSet());
        return new GameState(
                facts, changed, place, visited, inspector.rooms(), inspector.items(), inspector.executes());
    }
}
