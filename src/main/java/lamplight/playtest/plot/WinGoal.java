package lamplight.playtest.plot;

import java.util.List;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import java.util.Optional;
import lamplight.playtest.reach.RelevantState;
import lamplight.language.play.Session;
import java.util.ArrayList;
import lamplight.language.play.Turn;
import lamplight.language.model.GameModel;
import lamplight.playtest.reach.ModelGraph;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Regions;
import java.util.BitSet;
import java.util.OptionalInt;

/** The win, as the real engine shows it and as the model has it. */
final class WinGoal {
    final Session start;
    final GameModel model;
    final ModelGraph graph;
    final RelevantState relevant;
    final Regions regions;
    final WinningText text;

    /** Whether the model's endings are known to include the win. Until they are, it proves nothing. */
    private final boolean isInModel;

    private final int node;

    /** {@code lastFired} are the behaviours that fired in a turn that won, in order, if one is known. */
    WinGoal(Session start, GameModel model, WinningText text, List<Integer> lastFired) {
        this.start = start;
        this.model = model;
        this.text = text;
        OptionalInt ender = lastFired.stream()
                .filter(behaviour -> model.endings().stream().anyMatch(ending -> ending.behaviour() == behaviour))
                .mapToInt(Integer::intValue)
                .reduce((earlier, later) -> later);
        List<GameModel.Ending> wins = model.endings().stream()
                .filter(ending -> text.isIn(ending.words()) || ender.equals(OptionalInt.of(ending.behaviour())))
                .toList();
        isInModel = !wins.isEmpty();
        Node won = isInModel ? new Logic().any(wins.stream().map(GameModel.Ending::when).toList()) : Node.ALWAYS;
        List<Node> wanted = new ArrayList<>(List.of(won));
        for (GameModel.Ending ending : model.endings()) {
            wanted.add(ending.when());
            boolean mayBeFilledIn = (!isInModel || wins.contains(ending)) && !text.isIn(ending.words());
            wanted.add(mayBeFilledIn ? ending.wording() : Node.ALWAYS);
        }
        graph = new ModelGraph(model, start, wanted);
        relevant = graph.state;
        regions = new Regions(graph);
        node = graph.numberOf(won);
    }

    boolean isInModel() {
        return isInModel;
    }

    int node() {
        return node;
    }

    /** For a search that brings about none of some facts. */
    GuidedSearch.Goal shunning(BitSet facts) {
        return new GuidedSearch.Goal(node, (session, turn, state) -> isWin(session, turn), facts);
    }

    boolean isWin(Session session, Turn turn) {
        return session.isOver() && text.isIn(turn.plainText());
    }

    /** Those of some commands that are on offer, up to the one that wins, if one does. */
    Optional<List<String>> play(Session from, List<String> commands) {
        Session session = from.copy();
        List<String> played = new ArrayList<>();
        for (String command : commands) {
            if (session.offers(command)) {
                played.add(command);
                if (isWin(session, session.play(command))) {
                    return Optional.of(played);
                }
            }
        }
        return Optional.empty();
    }

    Prover newProver() {
        return new Prover(graph, regions, node);
    }
}
