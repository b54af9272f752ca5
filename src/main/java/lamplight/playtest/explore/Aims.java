package lamplight.playtest.explore;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.Session;
import lamplight.playtest.reach.EndingRanks;
import lamplight.playtest.reach.ModelGraph;

/** What the model says that an explorer might aim for. All its threads share this. */
final class Aims {
    final ModelGraph graph;

    private final Map<Integer, Integer> firings = new LinkedHashMap<>();
    private final List<Integer> endingBehaviours = new ArrayList<>();
    private final Map<Integer, Integer> endingNodes = new HashMap<>();
    private final Map<Integer, NearStates> nearStates = new ConcurrentHashMap<>();

    /** The endings that pass the test are aimed for first. */
    Aims(GameModel model, Session start, IntPredicate isPreferred) {
        Logic logic = new Logic();
        Map<Integer, Node> endings = model.endings().stream()
                .collect(groupingBy(
                        GameModel.Ending::behaviour,
                        Collectors.collectingAndThen(
                                Collectors.mapping(GameModel.Ending::when, Collectors.toList()), logic::any)));
        List<Node> wanted = new ArrayList<>(endings.values());
        wanted.addAll(model.firings().values());
        model.endings().forEach(ending -> wanted.addAll(List.of(ending.when())));
        graph = new ModelGraph(model, start, wanted);
        model.firings().forEach((behaviour, node) -> firings.put(behaviour, graph.numberOf(node)));
        endings.forEach((behaviour, node) -> endingNodes.put(behaviour, graph.numberOf(node)));
        new EndingRanks(model, graph, start)
                .furthestFirst().stream()
                        .sorted(Comparator.comparing(ending -> !isPreferred.test(ending.behaviour())))
                        .forEach(ending -> endingBehaviours.add(ending.behaviour()));
    }

    /** It is for a game that was too large to model. */
    boolean isEmpty() {
        return firings.isEmpty();
    }

    /** The behaviour of the furthest ending that has not been found. */
    OptionalInt ending(IntPredicate hasEnded) {
        return endingBehaviours.stream()
                .mapToInt(Integer::intValue)
                .filter(hasEnded.negate())
                .findFirst();
    }

    int nodeOfEnding(int behaviour) {
        return requireNonNull(endingNodes.get(behaviour));
    }

    NearStates near(int endingBehaviour) {
        return nearStates.computeIfAbsent(endingBehaviour, unused -> new NearStates());
    }

    /** Absent for a behaviour that can never fire. */
    OptionalInt nodeOfFiring(int behaviour) {
        Integer node = firings.get(behaviour);
        return node == null ? OptionalInt.empty() : OptionalInt.of(node);
    }
}
