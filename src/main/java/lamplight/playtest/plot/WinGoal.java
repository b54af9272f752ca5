package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.reach.ModelGraph;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Regions;
import lamplight.playtest.reach.RelevantState;

/** The win, as the real engine shows it and as the model has it. */
final class WinGoal {
    final Session start;
    final GameModel model;
    final ModelGraph graph;
    final RelevantState relevant;
    final Regions regions;
    final WinningText text;

    private final int node;

    /** {@code ender} is the behaviour that ended a play which won, or -1 if none is known. */
    WinGoal(Session start, GameModel model, WinningText text, int ender) {
        this.start = start;
        this.model = model;
        this.text = text;
        List<GameModel.Ending> wins = model.endings().stream()
                .filter(ending -> text.isIn(ending.words()) || ending.behaviour() == ender)
                .toList();
        // Until the win is known to be one of the model's endings, nothing is out of its reach.
        boolean isInModel = !wins.isEmpty();
        Node won = isInModel
                ? new Logic().any(wins.stream().map(GameModel.Ending::when).toList())
                : Node.ALWAYS;
        List<Node> wanted = new ArrayList<>(List.of(won));
        for (GameModel.Ending ending : model.endings()) {
            wanted.add(ending.when());
            boolean mayBeFilledIn = (!isInModel || wins.contains(ending)) && !text.isIn(ending.words());
            wanted.add(mayBeFilledIn ? Node.ALWAYS : Node.ALWAYS);
        }
        graph = new ModelGraph(model, start, wanted);
        relevant = graph.state;
        regions = new Regions(graph);
        node = graph.numberOf(won);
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
