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
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Probe;
import lamplight.playtest.search.StateGraph;
import lamplight.playtest.search.StateGraph.Link;

/** The order of a win as a whole graph of states shows it, which is exact. A set of moves goes by their places in a list. */
final class GraphOrder implements WinOrder {
    /** The moves that do a deed, and those that a win can make while it has not yet done it. */
    private record Doing(BitSet moves, BitSet before, boolean isNeeded) {}

    private final StateGraph graph;
    private final Probe probe;
    private final BitSet clocks;

    /** The moves that keep the win within reach, and where those from each state begin. */
    private final List<Link> links;

    private final int[] firstLinks;
    private final Map<Deed, Doing> doings = new HashMap<>();

    /** A command that changes only the clocks has not been given to any effect, unless a win needs just that. */
    GraphOrder(StateGraph graph, WinnableStates winnable, Probe probe, BitSet clocks) {
        this.graph = graph;
        this.probe = probe;
        this.clocks = clocks;
        links = graph.links().stream()
                .filter(link -> winnable.canWin(link.to()))
                .toList();
        firstLinks = new int[graph.size() + 1];
        links.forEach(link -> firstLinks[link.from() + 1]++);
        Arrays.parallelPrefix(firstLinks, Integer::sum);
    }

    private Doing doing(Deed deed) {
        return doings.computeIfAbsent(deed, unused -> {
            if (deed instanceof Achieving it) {
                return follow(link -> has(link.to(), it.fact()) && !has(link.from(), it.fact()));
            }
            if (deed instanceof Undoing it) {
                return follow(link -> has(link.from(), it.fact()) && !has(link.to(), it.fact()));
            }
            // The narrowest reading of giving a command that every win fits.
            Predicate<Link> given = giving(((Giving) deed).command(), false);
            Doing narrow = follow(given.and(link -> isWin(link) || hasEffect(link)));
            Doing plain = narrow.isNeeded() ? narrow : follow(given);
            return plain.isNeeded() ? plain : follow(giving(((Giving) deed).command(), true));
        });
    }

    private boolean has(int state, int fact) {
        return graph.snapshotOf(state).has(fact);
    }

    private boolean isWin(Link link) {
        return graph.wins().get(link.to());
    }

    private boolean hasEffect(Link link) {
        return !graph.partsChangedBy(link).stream().allMatch(clocks::get);
    }

    /** A shortcut counts where it changes all that the command would have. A twin is one that leads to the same state. */
    private Predicate<Link> giving(String command, boolean withTwins) {
        Map<String, Boolean> shortcuts = new HashMap<>();
        Map<Integer, List<Link>> own = graph.links().stream()
                .filter(link -> link.move().equals(command) && hasEffect(link))
                .collect(groupingBy(Link::from));
        return link -> link.move().equals(command)
                || own.getOrDefault(link.from(), List.of()).stream().anyMatch(given -> {
                    boolean isShortcut = shortcuts.computeIfAbsent(link.move(), move -> probe.standsFor(move, command));
                    boolean doesAsMuch = isShortcut
                            && graph.partsChangedBy(given).stream().allMatch(graph.partsChangedBy(link)::get);
                    return doesAsMuch || (withTwins && given.to() == link.to());
                });
    }

    /** Goes out from the openings by every move but those that do a deed. */
    private Doing follow(Predicate<Link> doesIt) {
        BitSet moves = new BitSet();
        IntStream.range(0, links.size())
                .filter(place -> doesIt.test(links.get(place)))
                .forEach(moves::set);
        BitSet before = new BitSet();
        BitSet seen = new BitSet();
        graph.openings().forEach(seen::set);
        for (Deque<Integer> waiting = new ArrayDeque<>(graph.openings()); !waiting.isEmpty(); ) {
            int state = waiting.remove();
            for (int place = firstLinks[state]; place < firstLinks[state + 1]; place++) {
                int to = links.get(place).to();
                before.set(place);
                if (!moves.get(place) && !seen.get(to)) {
                    seen.set(to);
                    waiting.add(to);
                }
            }
        }
        return new Doing(moves, before, !seen.intersects(graph.wins()));
    }

    @Override
    public boolean isNeeded(Deed deed) {
        return doing(deed).isNeeded();
    }

    @Override
    public boolean comesBefore(Deed first, Deed second) {
        return !doing(first).before().intersects(doing(second).moves());
    }

    @Override
    public Set<String> commandsFor(Deed deed) {
        Doing doing = doing(deed);
        return commandsOf(doing.moves().stream().filter(doing.before()::get).mapToObj(links::get));
    }

    @Override
    public Set<String> winningCommands() {
        return commandsOf(links.stream().filter(this::isWin));
    }

    private Set<String> commandsOf(Stream<Link> moves) {
        Optional<String> idling = probe.idling();
        return moves.map(link -> idling.equals(Optional.of(link.move())) ? BY_ITSELF : link.move())
                .collect(toSet());
    }
}
