package lamplight.playtest.plot;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Probe;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.search.StateGraph.Link;

/** The part of a graph of states from which the game can still be won. If the graph is whole, its answers are exact. */
final class WinningPlays implements WinOrder, Hindsight {
    private final StateGraph graph;
    private final Probe probe;
    private final BitSet canWin;

    /** Those too that lead to a state whose moves have not been tried. */
    private final BitSet mayWin;

    private final BitSet clocks = new BitSet();

    /** For each state that can be won, the next move of a shortest win. */
    private final Map<Integer, Link> towardsWin = new HashMap<>();

    /** The moves that keep the win within reach. A set of them goes by their places here. */
    private final List<Link> links;

    private final int[] firstLinks;
    private final Map<Deed, BitSet> doings = new HashMap<>();
    private final Map<Deed, BitSet> linksBefore = new HashMap<>();

    WinningPlays(StateGraph graph, Probe probe) {
        this.probe = probe;
        this.graph = graph;
        Map<Integer, List<Link>> arrivals = graph.links().stream().collect(groupingBy(Link::to));
        canWin = leadingTo(graph.wins(), arrivals);
        mayWin = leadingTo(graph.unfinished(), arrivals);
        mayWin.or(canWin);
        links = graph.links().stream().filter(link -> canWin.get(link.to())).toList();
        firstLinks = new int[graph.size() + 1];
        links.forEach(link -> firstLinks[link.from() + 1]++);
        Arrays.parallelPrefix(firstLinks, Integer::sum);
    }

    private BitSet leadingTo(BitSet ends, Map<Integer, List<Link>> arrivals) {
        BitSet found = (BitSet) ends.clone();
        Deque<Integer> waiting = new ArrayDeque<>(ends.stream().boxed().toList());
        while (!waiting.isEmpty()) {
            for (Link link : arrivals.getOrDefault(waiting.remove(), List.of())) {
                if (!found.get(link.from())) {
                    found.set(link.from());
                    towardsWin.putIfAbsent(link.from(), link);
                    waiting.add(link.from());
                }
            }
        }
        return found;
    }

    boolean mayWin(int state) {
        return mayWin.get(state);
    }

    boolean canWin(int state) {
        return canWin.get(state);
    }

    @Override
    public boolean isLost(State state) {
        OptionalInt number = graph.numberOf(state);
        return number.isPresent() ? !mayWin.get(number.getAsInt()) : state.isOver();
    }

    @Override
    public boolean canBeWon(State state) {
        return graph.numberOf(state).stream().anyMatch(canWin::get);
    }

    @Override
    public Stream<BitSet> waysToMend(Snapshot lost, BitSet changed) {
        return canWin.stream()
                .mapToObj(graph::snapshotOf)
                .filter(other -> other.differsOnlyIn(changed, lost))
                .map(lost::partsUnlike)
                .distinct();
    }

    @Override
    public boolean areHarmless(Snapshot lost, int... parts) {
        return canWin.stream()
                .anyMatch(state -> Arrays.stream(parts)
                        .allMatch(part -> graph.snapshotOf(state).factOf(part) == lost.factOf(part)));
    }

    List<String> winFrom(int state) {
        return Stream.iterate(towardsWin.get(state), Objects::nonNull, link -> towardsWin.get(link.to()))
                .map(Link::move)
                .toList();
    }

    /** A command that changes only these parts has not been given to any effect, unless a win needs just that. */
    WinningPlays ignoring(BitSet parts) {
        clocks.or(parts);
        clocks.clear(RelevantState.ROOM);
        return this;
    }

    private BitSet linksWhere(Predicate<Link> test) {
        BitSet found = new BitSet();
        IntStream.range(0, links.size())
                .filter(place -> test.test(links.get(place)))
                .forEach(found::set);
        return found;
    }

    private BitSet doing(Deed deed) {
        return doings.computeIfAbsent(deed, unused -> {
            if (deed instanceof Achieving it) {
                return linksWhere(link -> hasOnlyFirst(link.to(), link.from(), it.fact()));
            }
            if (deed instanceof Undoing it) {
                return linksWhere(link -> hasOnlyFirst(link.from(), link.to(), it.fact()));
            }
            // The narrowest reading of giving a command that every win fits.
            String command = ((Giving) deed).command();
            Predicate<Link> hasEffect = link -> graph.wins().get(link.to())
                    || !partsChangedBy(link).stream().allMatch(clocks::get);
            return Stream.of(giving(command, false).and(hasEffect), giving(command, false), giving(command, true))
                    .map(this::linksWhere)
                    .filter(given -> !winsWithout(given, linksUpTo(given)))
                    .findFirst()
                    .orElseGet(BitSet::new);
        });
    }

    private boolean hasOnlyFirst(int first, int second, int fact) {
        return graph.snapshotOf(first).has(fact) && !graph.snapshotOf(second).has(fact);
    }

    /** A shortcut counts where it changes all that the command would have. A twin is one that leads to the same state. */
    private Predicate<Link> giving(String command, boolean withTwins) {
        Map<String, Boolean> shortcuts = new HashMap<>();
        Map<Integer, List<Link>> own = graph.links().stream()
                .filter(link -> link.move().equals(command))
                .collect(groupingBy(Link::from));
        return link -> own.getOrDefault(link.from(), List.of()).stream().anyMatch(given -> {
            BitSet parts = partsChangedBy(given);
            boolean isShortcut = shortcuts.computeIfAbsent(link.move(), move -> probe.standsFor(move, command));
            return given.equals(link)
                    || (!parts.stream().allMatch(clocks::get)
                            && ((withTwins && given.to() == link.to())
                                    || (isShortcut && parts.stream().allMatch(partsChangedBy(link)::get))));
        });
    }

    BitSet partsChangedBy(Link link) {
        return graph.snapshotOf(link.from()).partsUnlike(graph.snapshotOf(link.to()));
    }

    /** The moves that a win can make while it has made none of some. */
    private BitSet linksUpTo(BitSet shunned) {
        BitSet made = new BitSet();
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(graph.openings());
        while (!waiting.isEmpty()) {
            int state = waiting.remove();
            made.set(firstLinks[state], firstLinks[state + 1]);
            for (int place = firstLinks[state]; place < firstLinks[state + 1]; place++) {
                int to = links.get(place).to();
                if (!shunned.get(place) && !seen.get(to)) {
                    seen.set(to);
                    waiting.add(to);
                }
            }
        }
        return made;
    }

    private boolean winsWithout(BitSet shunned, BitSet made) {
        return graph.openings().stream().anyMatch(graph.wins()::get)
                || made.stream()
                        .anyMatch(place -> !shunned.get(place)
                                && graph.wins().get(links.get(place).to()));
    }

    private BitSet linksBefore(Deed deed) {
        return linksBefore.computeIfAbsent(deed, unused -> linksUpTo(doing(deed)));
    }

    @Override
    public boolean isNeeded(Deed deed) {
        return !winsWithout(doing(deed), linksBefore(deed));
    }

    @Override
    public boolean comesBefore(Deed first, Deed second) {
        return !linksBefore(first).intersects(doing(second));
    }

    @Override
    public Set<String> commandsFor(Deed deed) {
        return commandsOf(doing(deed).stream().filter(linksBefore(deed)::get).mapToObj(links::get));
    }

    @Override
    public Set<String> winningCommands() {
        return commandsOf(links.stream().filter(link -> graph.wins().get(link.to())));
    }

    private Set<String> commandsOf(Stream<Link> moves) {
        return moves.map(link -> probe.idling().equals(Optional.of(link.move())) ? BY_ITSELF : link.move())
                .collect(toSet());
    }
}
