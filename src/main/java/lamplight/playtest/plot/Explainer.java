package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.language.model.Fact;
import lamplight.language.model.Move;
import lamplight.language.model.StatePart;
import lamplight.playtest.reach.ModelGraph;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Reach;
import lamplight.text.Wording;

/** Says in the author's terms why a move loses the game. */
final class Explainer {
    /**
     * What the model finds missing after a move.
     *
     * @param name the thing, or the command, that would have been needed
     * @param clause such as "nothing can bring back the bread"
     * @param neededBy the command that needs it, or nothing if only the ending does
     */
    record Loss(String name, String clause, String neededBy) {}

    /** A sentence, and the command that can no longer be given as the win needs. */
    record Reason(String why, String ruins) {}

    /** How a fact, or the win, would have come about: by a command or by itself, and from which facts. */
    private record Cause(String command, List<Integer> facts) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final ModelGraph graph;
    private final Prover prover;
    private final Reach before;
    private final Reach after;

    Explainer(WinGoal goal, KnownWin known) {
        this.goal = goal;
        this.known = known;
        this.graph = goal.graph;
        this.prover = goal.newProver();
        this.before = new Reach(graph);
        this.after = new Reach(graph);
    }

    /** {@code instead} would have won before the move. {@code others} are what the same move loses on other routes. */
    Reason explain(Suspect suspect, List<String> instead, boolean isCertain, List<String> others) {
        Optional<Loss> loss = lossOf(suspect);
        if (loss.isPresent() && isBadLuck(suspect)) {
            return new Reason(
                    "The dice can lose the game. " + sentenceFor(suspect, loss.get()),
                    loss.get().neededBy());
        }
        if (loss.isPresent() && !suspect.isIdling()) {
            List<String> more = others.stream()
                    .filter(name -> !name.equals(loss.get().name()))
                    .toList();
            String rest = more.isEmpty() ? "" : " The same goes for " + Wording.list(more, "and") + ".";
            return new Reason(
                    sentenceFor(suspect, loss.get()) + rest, loss.get().neededBy());
        }
        String ruins = loss.map(Loss::neededBy)
                .filter(command -> !command.isEmpty())
                .orElseGet(() -> firstToFail(suspect, instead));
        return new Reason(sentenceFromPlay(suspect, ruins, isCertain), ruins);
    }

    private static String sentenceFor(Suspect suspect, Loss loss) {
        String needer = loss.neededBy().isEmpty() ? "the win" : quoted(loss.neededBy());
        return "After %s, %s, which %s needs.".formatted(quoted(suspect.command()), loss.clause(), needer);
    }

    /** Where the model sees no loss, it can say only what the move changed. If that is nothing, the time is to blame. */
    private String sentenceFromPlay(Suspect suspect, String ruins, boolean isCertain) {
        BitSet changes = known.changes(suspect.before(), suspect.after());
        suspect.before()
                .afterIdling(goal)
                .ifPresent(idled -> changes.andNot(idled.snapshot().facts()));
        String move = suspect.isIdling() ? "one turn too many" : quoted(suspect.command());
        if (changes.isEmpty() && known.isSameRegion(suspect.before(), suspect.after())) {
            return "Time runs out. After %s, it %s too late for %s."
                    .formatted(move, isCertain ? "is" : "seems", quoted(ruins));
        }
        String outcome = isCertain ? "can no longer lead to the win" : "no longer works as it did";
        return "After %s, %s%s %s.".formatted(move, describe(changes), quoted(ruins), outcome);
    }

    boolean isBadLuck(Suspect suspect) {
        return suspect.isBadLuck(goal, prover);
    }

    private static String quoted(String command) {
        return "`" + command + "`";
    }

    /** Follows the way that would have won down to the first thing on it that is gone. */
    Optional<Loss> lossOf(Suspect suspect) {
        if (!before.spread(suspect.before().snapshot(), goal.node())
                || after.spread(suspect.after().snapshot(), goal.node())) {
            return Optional.empty();
        }
        Cause cause =
                graph.node(goal.node()) instanceof Fact ? new Cause("", List.of(goal.node())) : causeOf(goal.node());
        // Of the commands that would end the game with a win, the author knows the one in the known win best.
        String command = cause.command().isEmpty()
                ? ""
                : known.legs.get(known.legs.size() - 1).command();
        String neededBy = command;
        int missing = missingFrom(cause);
        int fact = missing;
        while (before.supportOf(fact).length > 0) {
            cause = causeOf(fact);
            int next = missingFrom(cause);
            command = cause.command().isEmpty() ? command : cause.command();
            if (!isRoom(next) && !isOfSameThing(fact, next)) {
                neededBy = command;
                missing = next;
            }
            fact = next;
        }
        return Optional.of(isRoom(fact) ? leftBehind(missing, neededBy) : gone(missing, neededBy));
    }

    private Loss gone(int missing, String neededBy) {
        Fact fact = graph.fact(missing);
        return new Loss(fact.part().name(), fact.part().describeLoss(fact.value()), neededBy);
    }

    private Loss leftBehind(int missing, String neededBy) {
        Fact fact = graph.fact(missing);
        String command = causeOf(missing).command();
        if (isRoom(missing) || command.isEmpty()) {
            return gone(missing, neededBy);
        }
        boolean isFetched = fact.isCarrying()
                || causeOf(missing).facts().stream()
                        .anyMatch(other -> isOfSameThing(missing, other)
                                && graph.fact(other).isCarrying());
        String name = isFetched ? fact.part().name() : quoted(command);
        return new Loss(name, "there is no way back for " + name, neededBy);
    }

    private boolean isRoom(int fact) {
        return graph.fact(fact).is(StatePart.Role.ROOM);
    }

    private boolean isOfSameThing(int first, int second) {
        return graph.fact(first).part().name().equals(graph.fact(second).part().name());
    }

    /** The room comes first, so that the blame falls on something that the player can still get to. The hand comes last. */
    private int missingFrom(Cause cause) {
        return cause.facts().stream()
                .filter(fact -> !after.isReached(fact))
                .min(Comparator.comparing((Integer fact) -> !isRoom(fact))
                        .thenComparing(fact -> graph.fact(fact).is(StatePart.Role.HAND)))
                .orElseThrow();
    }

    private Cause causeOf(int node) {
        Set<Integer> seen = new LinkedHashSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(node));
        String command = "";
        List<Integer> facts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = waiting.remove();
            command = graph.node(next) instanceof Move move ? move.command() : command;
            for (int input : before.supportOf(next)) {
                if (seen.add(input)) {
                    (graph.node(input) instanceof Fact ? facts : waiting).add(input);
                }
            }
        }
        return new Cause(command, facts);
    }

    /** Such as "the torch is gone, and ". */
    private String describe(BitSet changes) {
        return changes.stream()
                .limit(2)
                .mapToObj(fact -> graph.fact(fact).describe() + ", ")
                .collect(joining("", "", changes.isEmpty() ? "" : "and "));
    }

    /** Of the commands that would have won, the first that no longer gains what it did, or else the last. */
    private String firstToFail(Suspect suspect, List<String> instead) {
        State right = suspect.before();
        State wrong = suspect.after();
        for (String command : instead) {
            State next = right.after(command, goal);
            wrong = wrong.after(List.of(command), goal);
            BitSet gains = known.changes(right, next);
            if (known.isProgress(right, next)
                    && (wrong.isOver() || !wrong.snapshot().hasAllOf(gains))) {
                return command;
            }
            right = next;
        }
        return instead.get(instead.size() - 1);
    }
}
