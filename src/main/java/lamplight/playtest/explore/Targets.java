package lamplight.playtest.explore;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.reach.EndingRanks;
import lamplight.language.reach.ModelGraph;
import lamplight.language.reach.PlanWeights;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.explore.StateArchive.Style;
import lamplight.playtest.search.Features;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;

/** What the explorer has yet to reach, and its archives of states. All its threads share this. */
final class Targets {
    private static final int PERCENT_WITH_NO_ENDING = 10;
    private static final int LEAST_CHOICES_WHEN_STUCK = 150;

    final ModelGraph graph;
    final Features features;
    final PlanWeights weights;
    final Snapshot atStart;

    /** It has no goal, and so it also keeps the states from which no ending can be reached. */
    final StateArchive general;

    private final State start;
    private final IntPredicate isPreferred;
    private final Findings findings;
    private final int mostStates;
    private final Map<Integer, Node> firings;
    private final Map<Integer, Node> endings = new HashMap<>();
    private final List<Integer> enders;

    /** It is started afresh when it is stuck, because it may be full of one mistake, or be for an impossible ending. */
    private StateArchive forEnding;

    private int freshStarts;

    /** The preferred endings come first, and then the furthest. Each archive may hold some number of states. */
    Targets(ModelledGame game, IntPredicate isPreferred, Findings findings, int mostStates) {
        this.start = game.start();
        this.isPreferred = isPreferred;
        this.findings = findings;
        this.mostStates = mostStates;
        GameModel model = game.model();
        firings = model.firings();
        Logic logic = new Logic();
        model.endings().stream()
                .collect(groupingBy(GameModel.Ending::behaviour))
                .forEach((ender, lines) -> endings.put(
                        ender,
                        logic.any(lines.stream().map(GameModel.Ending::when).toList())));
        List<Node> wanted = new ArrayList<>(List.of(Node.ALWAYS));
        wanted.addAll(endings.values());
        wanted.addAll(firings.values());
        model.endings().forEach(ending -> wanted.add(ending.when()));
        graph = new ModelGraph(model, start.session(), wanted);
        features = new Features(graph.state);
        weights = new PlanWeights(graph, features::isOfACount);
        enders = new EndingRanks(model, graph, start.session())
                .furthestFirst().stream()
                        .map(GameModel.Ending::behaviour)
                        .sorted(Comparator.comparing(ender -> !isPreferred.test(ender)))
                        .toList();
        atStart = start.snapshot(graph.state);
        general = new StateArchive(graph.numberOf(Node.ALWAYS), Style.BOLD, start, features, mostStates);
        forEnding = general;
    }

    synchronized StateArchive chooseArchive(SplittableRandom random) {
        List<Integer> goals = enders.stream()
                .filter(ender -> !findings.hasEnded(ender) || (isPreferred.test(ender) && findings.sought == null))
                .map(ender -> graph.numberOf(requireNonNull(endings.get(ender))))
                .toList();
        if (goals.isEmpty() || random.nextInt(100) < PERCENT_WITH_NO_ENDING) {
            return general;
        }
        // The patience goes 1, 2, 1, 4, 1, 2, 1, 8 and so on, which spends as much time on short tries as on long ones.
        int patience = LEAST_CHOICES_WHEN_STUCK * Integer.lowestOneBit(freshStarts);
        if (!goals.contains(forEnding.goal) || forEnding.choicesSinceBetter() > patience) {
            weights.stuckAt(forEnding.leader.snapshot(graph.state), forEnding.goal);
            // Every other short try is for any ending at all.
            int goal = goals.get(++freshStarts % 4 == 3 ? random.nextInt(goals.size()) : 0);
            Style style = freshStarts == 1 || random.nextBoolean() ? Style.BOLD : Style.CAREFUL;
            forEnding = new StateArchive(goal, style, start, features, mostStates);
        }
        return forEnding;
    }

    /** The behaviours that the model allows, but that no play has fired. */
    IntStream unfired() {
        return firings.keySet().stream()
                .filter(behaviour -> !findings.hasFired(behaviour))
                .mapToInt(Integer::intValue);
    }

    int nodeOfFiring(int behaviour) {
        return graph.numberOf(requireNonNull(firings.get(behaviour)));
    }
}
