package lamplight.scottkit.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.language.WorldMap;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Move;
import lamplight.language.model.Node;

/** What a model says may follow from some facts, for a player who gives only some commands. */
final class Consequences {
    private final Map<Node, List<Node>> outputs = new HashMap<>();
    private final List<Node> alwaysTrue = new ArrayList<>();

    Consequences(GameModel model) {
        List<Node> roots = new ArrayList<>(model.firings().values());
        model.facts().values().forEach(roots::addAll);
        model.endings().forEach(ending -> roots.add(ending.when()));
        model.sayings().forEach(saying -> roots.add(saying.when()));
        for (Node node : WorldMap.reachable(roots, Node::inputs)) {
            if (node.needed() == 0) {
                alwaysTrue.add(node);
            }
            node.inputs()
                    .forEach(input -> outputs.computeIfAbsent(input, unused -> new ArrayList<>())
                            .add(node));
        }
    }

    Set<Node> of(Stream<Fact> facts, Predicate<String> mayGive) {
        List<Node> found = new ArrayList<>(alwaysTrue);
        facts.forEach(found::add);
        Set<Node> reached = new HashSet<>(found);
        Map<Node, Integer> inputsReached = new HashMap<>();
        for (int next = 0; next < found.size(); next++) {
            for (Node output : outputs.getOrDefault(found.get(next), List.of())) {
                boolean isAllowed = !(output instanceof Move move) || mayGive.test(move.command());
                if (isAllowed
                        && inputsReached.merge(output, 1, Integer::sum) >= output.needed()
                        && reached.add(output)) {
                    found.add(output);
                }
            }
        }
        return reached;
    }
}
