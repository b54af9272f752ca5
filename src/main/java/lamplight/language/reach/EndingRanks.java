package lamplight.language.reach;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import lamplight.language.model.GameModel;
import lamplight.language.play.Session;

/** How many moves each of a model's endings seems to take. The one that takes most is the likeliest to be the win. */
public final class EndingRanks {
    private final Map<Integer, Integer> leastMoves = new HashMap<>();
    private final Map<Integer, GameModel.Ending> byBehaviour = new LinkedHashMap<>();

    /** The graph must hold every ending. */
    public EndingRanks(GameModel model, ModelGraph graph, Session start) {
        RoughPlan plan = new RoughPlan(graph);
        Snapshot state = graph.state.read(start);
        for (GameModel.Ending ending : model.endings()) {
            if (plan.make(state, graph.numberOf(ending.when()))) {
                leastMoves.merge(ending.behaviour(), plan.moveCount(), Math::min);
                byBehaviour.putIfAbsent(ending.behaviour(), ending);
            }
        }
    }

    /** One for each behaviour that can end the game. */
    public List<GameModel.Ending> furthestFirst() {
        return byBehaviour.values().stream()
                .sorted(Comparator.comparingInt(
                        ending -> -movesTo(ending.behaviour()).orElseThrow()))
                .toList();
    }

    /** Absent for an ending that is out of reach. */
    public OptionalInt movesTo(int behaviour) {
        Integer moves = leastMoves.get(behaviour);
        return moves == null ? OptionalInt.empty() : OptionalInt.of(moves);
    }
}
