package lamplight.playtest.plot;

import static java.util.stream.Collectors.groupingBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lamplight.language.play.Behaviour;

/** Reads the dead ends and the puzzles off a game's whole graph of states. */
final class ExactPlot {
    private static final int EXAMPLES_OF_A_MOVE = 30;

    private record Example(Suspect suspect, List<String> instead) {}

    private ExactPlot() {}

    static PlotFindings of(FirstWin.Found win, StateGraph graph, List<Behaviour> behaviours) {
        WinGoal goal = win.goal();
        KnownWin known = new KnownWin(
                goal,
                graph.shortestWin()
                        .flatMap(shortest -> goal.play(goal.start, shortest))
                        .orElse(win.commands()));
        Explainer explainer = new Explainer(goal, known);
        DeadEnds deadEnds = new DeadEnds(behaviours, explainer);
        Map<MoveKind, List<Example>> byKind = graph.fatalMoves(EXAMPLES_OF_A_MOVE).stream()
                .map(fatal -> new Example(Suspect.of(fatal.route().commands(), goal), fatal.instead()))
                .collect(groupingBy(example -> example.suspect().kind(), LinkedHashMap::new, Collectors.toList()));
        for (List<Example> examples : byKind.values()) {
            List<String> losses = examples.stream()
                    .flatMap(example -> explainer.lossOf(example.suspect()).stream())
                    .map(Explainer.Loss::name)
                    .distinct()
                    .toList();
            examples.stream()
                    .filter(example -> !deadEnds.has(example.suspect()))
                    .forEach(example -> deadEnds.addCertain(example.suspect(), example.instead(), losses));
        }
        return new PlotFindings(
                known, new Puzzles(goal, known, graph, (leg, gains) -> Optional.empty()), deadEnds.all(), 0);
    }
}
