package lamplight.playtest.plot;

import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.WorldMap;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.search.StateGraph.Link;

/** The states of a graph from which the game can still be won. */
final class WinnableStates implements Hindsight {
    private final StateGraph graph;
    private final Set<Integer> canWin;

    /** Those that lead to a state whose moves have not been tried. */
    private final Set<Integer> unknown;

    WinnableStates(StateGraph graph) {
        this.graph = graph;
        Map<Integer, List<Integer>> sources = graph.links().stream()
                .collect(groupingBy(Link::to, Collectors.mapping(Link::from, Collectors.toList())));
        canWin = WorldMap.reachable(graph.wins().stream().boxed().toList(), to -> sources.getOrDefault(to, List.of()));
        unknown = WorldMap.reachable(graph.unfinished(), to -> sources.getOrDefault(to, List.of()));
    }

    boolean canWin(int state) {
        return canWin.contains(state);
    }

    boolean mayWin(int state) {
        return canWin(state) || unknown.contains(state);
    }

    @Override
    public boolean isLost(State state) {
        OptionalInt number = graph.numberOf(state);
        return number.isPresent() ? !mayWin(number.getAsInt()) : state.isOver();
    }

    @Override
    public boolean canBeWon(State state) {
        return graph.numberOf(state).stream().anyMatch(this::canWin);
    }

    @Override
    public Stream<BitSet> waysToMend(Snapshot lost, BitSet changed) {
        return canWin.stream()
                .map(graph::snapshotOf)
                .filter(other -> other.differsOnlyIn(changed, lost))
                .map(lost::partsUnlike);
    }

    @Override
    public boolean mayBeHarmless(Snapshot lost, int... parts) {
        return canWin.stream()
                .map(graph::snapshotOf)
                .anyMatch(other -> IntStream.of(parts).allMatch(part -> other.factOf(part) == lost.factOf(part)));
    }
}
