package lamplight.playtest.plot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.model.Fact;
import lamplight.language.model.Move;
import lamplight.language.model.Node;
import lamplight.language.reach.Prover;
import lamplight.language.reach.Reach;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.win.WinGoal;

/** The order of a win as far as the model shows it, for a game with too many states to try. */
final class ModelOrder implements WinOrder {
    private final WinGoal goal;
    private final Prover prover;
    private final List<Snapshot> openings;
    private final Reach reach;
    private final Map<Deed, Set<String>> commandsByDeed = new HashMap<>();
    private final Map<Integer, BitSet> gainableBefore = new HashMap<>();
    private final Map<Node, Set<String>> commands = new HashMap<>();

    ModelOrder(WinGoal goal) {
        this.goal = goal;
        this.prover = goal.newProver();
        this.openings = List.copyOf(goal.game.openings().stream()
                .map(goal::read)
                .collect(toMap(Snapshot::facts, same -> same, (first, alike) -> first))
                .values());
        this.reach = new Reach(goal.graph);
    }

    private static BitSet only(int fact) {
        BitSet facts = new BitSet();
        facts.set(fact);
        return facts;
    }

    @Override
    public boolean isNeeded(Deed deed) {
        return deed instanceof Achieving it
                && goal.game.hasEveryOpening()
                && openings.stream()
                        .allMatch(opening -> !opening.has(it.fact()) && prover.isOutOfReach(opening, only(it.fact())));
    }

    @Override
    public boolean comesBefore(Deed first, Deed second) {
        return first instanceof Achieving earlier
                && second instanceof Achieving later
                && goal.game.hasEveryOpening()
                && !gainableBefore
                        .computeIfAbsent(earlier.fact(), this::gainableWithout)
                        .get(later.fact());
    }

    private BitSet gainableWithout(int fact) {
        BitSet gainable = new BitSet();
        openings.forEach(
                opening -> gainable.or(prover.gainableBefore(opening, opening.has(fact) ? new BitSet() : only(fact))));
        return gainable;
    }

    @Override
    public Set<String> commandsFor(Deed deed) {
        return commandsByDeed.computeIfAbsent(
                deed,
                unused -> deed instanceof Achieving it
                        ? commandsBefore(
                                only(it.fact()), goal.graph.fact(it.fact()).inputs())
                        : Set.of(BY_ITSELF));
    }

    /** The commands behind those of some nodes that can be reached without some facts. */
    private Set<String> commandsBefore(BitSet shunned, List<Node> ways) {
        BitSet starts = new BitSet();
        openings.forEach(opening -> starts.or(opening.facts()));
        reach.spread(starts, Reach.NO_GOAL, shunned);
        commands.clear();
        return anyOf(ways);
    }

    /** The model may take a death for a win, so it does not speak of other ways. */
    @Override
    public Set<String> winningCommands() {
        Set<String> all = commandsBefore(new BitSet(), List.of(goal.graph.node(goal.aim)));
        return all.size() == 1 ? all : Set.of(BY_ITSELF);
    }

    private Set<String> commandsBehind(Node node) {
        if (node instanceof Move || node instanceof Fact || node.needed() == 0) {
            return Set.of(node instanceof Move move ? move.command() : BY_ITSELF);
        }
        if (!commands.containsKey(node)) {
            Stream<Set<String>> needed = node.inputs().stream()
                    .filter(input -> node.needed() == node.inputs().size())
                    .map(this::commandsBehind);
            commands.put(
                    node,
                    needed.filter(some -> !some.contains(BY_ITSELF)).findFirst().orElseGet(() -> anyOf(node.inputs())));
        }
        return requireNonNull(commands.get(node));
    }

    private Set<String> anyOf(List<Node> ways) {
        Set<String> all = new HashSet<>(goal.game.model().isComplete() ? Set.of() : Set.of(BY_ITSELF));
        ways.stream()
                .filter(way -> reach.isReached(goal.graph.numberOf(way)))
                .forEach(way -> all.addAll(commandsBehind(way)));
        return all;
    }
}
