package lamplight.playtest.plot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.language.model.Fact;
import lamplight.language.model.Move;
import lamplight.language.model.Node;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Reach;
import lamplight.playtest.reach.Snapshot;
import lamplight.playtest.win.WinGoal;

/** The order of a win as far as the model shows it, for a game with too many states to try. */
final class ModelOrder implements WinOrder {
    private final WinGoal goal;
    private final Prover prover;
    private final List<Snapshot> openings;
    private final BitSet reachable = new BitSet();
    private final Map<Integer, BitSet> gainableBefore = new HashMap<>();
    private final Map<Node, Optional<Set<String>>> commands = new HashMap<>();

    ModelOrder(WinGoal goal) {
        this.goal = goal;
        this.prover = goal.newProver();
        this.openings = List.copyOf(goal.game.openings().stream()
                .map(goal::read)
                .collect(toMap(Snapshot::facts, same -> same, (first, alike) -> first))
                .values());
        Reach reach = new Reach(goal.graph);
        for (Snapshot opening : openings) {
            reach.spread(opening, Reach.NO_GOAL);
            IntStream.range(0, goal.graph.size()).filter(reach::isReached).forEach(reachable::set);
        }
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
    public Optional<Set<String>> commandsFor(int fact) {
        return anyOf(goal.graph.fact(fact).inputs());
    }

    @Override
    public Optional<Set<String>> winningCommands() {
        return commandsBehind(goal.graph.node(goal.aim)).filter(all -> all.size() == 1);
    }

    /** Absent if the node may come true in a turn without some particular command. */
    private Optional<Set<String>> commandsBehind(Node node) {
        if (node instanceof Move move) {
            return Optional.of(Set.of(move.command()));
        }
        if (!commands.containsKey(node)) {
            boolean needsAll = node.needed() == node.inputs().size();
            commands.put(
                    node,
                    node instanceof Fact || node.needed() == 0
                            ? Optional.empty()
                            : needsAll
                                    ? node.inputs().stream()
                                            .flatMap(input -> commandsBehind(input).stream())
                                            .findFirst()
                                    : anyOf(node.inputs()));
        }
        return requireNonNull(commands.get(node));
    }

    private Optional<Set<String>> anyOf(List<Node> ways) {
        List<Optional<Set<String>>> each = ways.stream()
                .filter(way -> reachable.get(goal.graph.numberOf(way)))
                .map(this::commandsBehind)
                .toList();
        return goal.game.model().isComplete() && each.stream().allMatch(Optional::isPresent)
                ? Optional.of(each.stream()
                        .flatMap(some -> some.orElseThrow().stream())
                        .collect(toSet()))
                : Optional.empty();
    }
}
