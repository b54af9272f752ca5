package lamplight.language.reach;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lamplight.language.model.Fact;
import lamplight.language.model.Move;
import lamplight.language.model.PlacePart;
import lamplight.language.model.StatePart;

/** Finds what the win needs and a move has put out of reach, as far as the model shows it. */
public final class LossFinder {

    /**
     * One such thing.
     *
     * @param clause such as "nothing can bring back the bread"
     * @param neededBy the command that needs it, or nothing if only the ending does
     */
    public record Loss(int part, String name, String clause, String neededBy) {}

    /** How a node came true: by a command or by itself, and from which facts. */
    private record Support(String command, List<Integer> facts) {}

    private final int goal;
    private final ModelGraph graph;
    private final Prover prover;
    private final Reach before;
    private final Reach after;
    private final Reach restored;

    private final String winningCommand;

    /** Of the commands that would win, the author knows only the given one. */
    public LossFinder(ModelGraph graph, Regions regions, int goal, String winningCommand) {
        this.graph = graph;
        this.goal = goal;
        this.winningCommand = winningCommand;
        this.prover = new Prover(graph, regions, goal);
        this.before = new Reach(graph);
        this.after = new Reach(graph);
        this.restored = new Reach(graph);
    }

    /** Whether all that a move did to some parts may be undone. A change that the model does not follow may not. */
    public boolean mayBeTakenBack(Snapshot then, Snapshot now, BitSet parts) {
        after.spread(now, Reach.NO_GOAL);
        return parts.stream().allMatch(part -> {
            int was = then.factOf(part);
            return graph.state.isFleeting(part) || (was >= 0 && was != now.factOf(part) && after.isReached(was));
        });
    }

    /**
     * It gives back all that is lost, and then takes away each part that the win can do without. What is lost only for want
     * of something else goes first, and so does what the player never touched, which leaves the root of the trouble.
     */
    public List<Loss> between(Snapshot then, Snapshot now) {
        if (!prover.isOutOfReach(now)) {
            return List.of();
        }
        before.spread(then, Reach.NO_GOAL);
        after.spread(now, Reach.NO_GOAL);
        Map<Integer, BitSet> lostByPart = new TreeMap<>();
        before.reachedFacts().stream()
                .filter(fact -> !after.isReached(fact) && graph.fact(fact).is(StatePart.Role.OTHER))
                .forEach(fact -> lostByPart
                        .computeIfAbsent(graph.state.partOf(fact), part -> new BitSet())
                        .set(fact));
        BitSet facts = now.facts();
        lostByPart.values().forEach(facts::or);
        if (!prover.mayReachGoal(facts)) {
            return List.of();
        }
        Snapshot start = graph.state.read(graph.state.start());
        lostByPart.keySet().stream()
                .sorted(Comparator.comparing((Integer part) -> now.factOf(part) != start.factOf(part))
                        .thenComparingInt(part -> -requireNonNull(lostByPart.get(part)).stream()
                                .map(before::roundOf)
                                .min()
                                .orElseThrow()))
                .map(lostByPart::get)
                .forEach(lost -> {
                    facts.andNot(lost);
                    if (!prover.mayReachGoal(facts)) {
                        facts.or(lost);
                    }
                });
        restored.spread(facts, goal, new BitSet());
        facts.andNot(now.facts());
        return usesOf(facts, then, now);
    }

    /** Goes down the way that would win with some facts given back, to the commands that use them. */
    private List<Loss> usesOf(BitSet given, Snapshot then, Snapshot now) {
        Map<Integer, Loss> byPart = new LinkedHashMap<>();
        Map<Integer, String> neededBy = new HashMap<>(Map.of(goal, ""));
        Deque<Integer> waiting = new ArrayDeque<>(restored.isReached(goal) ? List.of(goal) : List.of());
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            String user = requireNonNull(neededBy.get(node));
            if (given.get(node)) {
                byPart.putIfAbsent(graph.state.partOf(node), lossOf(node, then, now, user));
            }
            Support support = supportOf(node, restored);
            for (int fact : support.facts()) {
                boolean isPassedOn = support.command().isEmpty()
                        || (node == goal && !support.command().equals(winningCommand))
                        || (!user.isEmpty() && isOfSameThing(node, fact));
                if (neededBy.putIfAbsent(fact, isPassedOn ? user : support.command()) == null) {
                    waiting.add(fact);
                }
            }
        }
        return byPart.values().stream().sorted(Comparator.comparing(Loss::name)).toList();
    }

    /** The bread is taken in hand to feed the troll, but it is the feeding that needs it. */
    private boolean isOfSameThing(int node, int fact) {
        return graph.node(node) instanceof Fact first
                && (first.is(StatePart.Role.FLEETING)
                        || first.part().equals(graph.fact(fact).part()));
    }

    private Loss lossOf(int lost, Snapshot then, Snapshot now, String neededBy) {
        Fact fact = graph.fact(lost);
        StatePart part = fact.part();
        int number = graph.state.partOf(lost);
        long value = graph.fact(now.factOf(number)).value();
        if (part instanceof PlacePart place && !place.meansGone(fact.value()) && isLeftBehind(value)) {
            return new Loss(number, part.name(), "there is no way back for " + part.name(), neededBy);
        }
        boolean staysGone = part instanceof PlacePart place
                && graph.state.facts().stream()
                        .noneMatch(other -> other.part().equals(part)
                                && !place.meansGone(other.value())
                                && after.isReached(graph.numberOf(other)));
        if (staysGone && then.factOf(number) != now.factOf(number)) {
            return new Loss(number, part.name(), "nothing can bring back " + part.name(), neededBy);
        }
        Support earlier = supportOf(lost, before);
        if (!earlier.command().isEmpty()
                && earlier.facts().stream()
                        .anyMatch(other -> graph.fact(other).is(StatePart.Role.ROOM) && !after.isReached(other))) {
            return new Loss(
                    number,
                    "`" + earlier.command() + "`",
                    "there is no way back for `" + earlier.command() + "`",
                    neededBy);
        }
        boolean isOnlyOutOfPlace = part instanceof PlacePart place && !place.meansGone(fact.value()) && !staysGone;
        return new Loss(
                number,
                part.name(),
                isOnlyOutOfPlace ? "it can never be that " + fact.describe() : part.describeLoss(fact.value()),
                neededBy);
    }

    private boolean isLeftBehind(long place) {
        return IntStream.range(0, graph.state.roomCount())
                .anyMatch(
                        room -> graph.fact(room).value() == place && before.isReached(room) && !after.isReached(room));
    }

    private Support supportOf(int node, Reach reach) {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(node));
        String command = "";
        List<Integer> facts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = waiting.remove();
            command = graph.node(next) instanceof Move move ? move.command() : command;
            for (int input : reach.supportOf(next)) {
                if (seen.add(input)) {
                    (graph.node(input) instanceof Fact ? facts : waiting).add(input);
                }
            }
        }
        return new Support(command, facts);
    }
}
