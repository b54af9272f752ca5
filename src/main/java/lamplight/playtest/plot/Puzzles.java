package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.language.WorldMap;
import lamplight.language.model.Fact;
import lamplight.language.model.Move;
import lamplight.language.model.Node;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Session;
import lamplight.playtest.reach.Reach;
import lamplight.text.Wording;

/** The steps that a win needs, and their order. A step is known by what it makes true, however that is done. */
final class Puzzles {
    /** For a step that is not proved to be needed, the later moves that fail without it, or nothing if none need. */
    interface Trial {
        Optional<List<KnownWin.Leg>> failingWithout(KnownWin.Leg leg, BitSet gains);
    }

    /**
     * One step.
     *
     * @param failing the moves that were seen to fail without it, if it is not proved to be needed
     * @param earlier the places in the list of those that must come before it
     */
    private record Puzzle(KnownWin.Leg leg, String command, BitSet facts, List<KnownWin.Leg> failing, BitSet earlier) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final WinOrder order;
    private final Trial trial;
    private final List<Puzzle> puzzles = new ArrayList<>();

    Puzzles(WinGoal goal, KnownWin known, WinOrder order, Trial trial) {
        this.goal = goal;
        this.known = known;
        this.order = order;
        this.trial = trial;
        BitSet seen = known.legs.get(0).before().snapshot().facts();
        for (KnownWin.Leg leg : known.legs.subList(0, known.legs.size() - 1)) {
            BitSet fresh = (BitSet) leg.gains().clone();
            fresh.andNot(seen);
            seen.or(leg.after().snapshot().facts());
            boolean isWalking = leg.changesRoom() && leg.command().startsWith("go ");
            if (!fresh.isEmpty() && !isWalking) {
                byCommand(leg, fresh)
                        .forEach((command, facts) ->
                                puzzleOf(leg, command, facts).ifPresent(this::add));
            }
        }
        KnownWin.Leg last = known.legs.get(known.legs.size() - 1);
        puzzles.add(new Puzzle(last, last.command(), new BitSet(), List.of(), new BitSet()));
        putInOrder();
    }

    /** A move that only saves turns, such as GET ALL, is taken apart into those that it stands for. */
    private Map<String, BitSet> byCommand(KnownWin.Leg leg, BitSet fresh) {
        List<String> moves = leg.before().moves();
        Map<String, BitSet> gains = new LinkedHashMap<>();
        BitSet left = (BitSet) fresh.clone();
        for (String move : leg.command().endsWith(" all") ? moves : List.<String>of()) {
            BitSet own = known.changes(leg.before(), leg.before().after(move, goal));
            own.and(left);
            if (!own.isEmpty() && !move.equals(leg.command())) {
                gains.put(move, own);
                left.andNot(own);
            }
        }
        if (!left.isEmpty()) {
            gains.put(leg.command(), left);
        }
        return gains;
    }

    private Optional<Puzzle> puzzleOf(KnownWin.Leg leg, String command, BitSet fresh) {
        BitSet needed = new BitSet();
        fresh.stream().filter(fact -> order.isNeeded(only(fact))).forEach(needed::set);
        if (!needed.isEmpty() || order.isNeeded(fresh)) {
            return Optional.of(new Puzzle(
                    leg, command, needed.isEmpty() ? fresh : withoutSideEffects(needed), List.of(), new BitSet()));
        }
        if (leg.changesRoom() || onlyPutsDown(leg.before(), fresh)) {
            return Optional.empty();
        }
        return trial.failingWithout(leg, fresh).map(failing -> new Puzzle(leg, command, fresh, failing, new BitSet()));
    }

    /** What a rule then sets, such as a full score, follows whichever of several steps comes last, and belongs to none. */
    private BitSet withoutSideEffects(BitSet facts) {
        BitSet own = new BitSet();
        facts.stream().filter(fact -> canComeOfAMove(goal.graph.fact(fact))).forEach(own::set);
        return own.isEmpty() ? facts : own;
    }

    private static boolean canComeOfAMove(Fact fact) {
        return WorldMap.reachable(
                        fact.inputs(),
                        node -> node instanceof Fact || node.needed() == 0 ? List.<Node>of() : node.inputs())
                .stream()
                .anyMatch(Move.class::isInstance);
    }

    private static BitSet only(int fact) {
        BitSet facts = new BitSet();
        facts.set(fact);
        return facts;
    }

    /** Where a thing is left to make room for another is no puzzle. */
    private boolean onlyPutsDown(State before, BitSet gains) {
        return before.room() >= 0
                && gains.stream().allMatch(gain -> {
                    int was = before.snapshot().factOf(goal.relevant.partOf(gain));
                    return was >= 0
                            && goal.graph.fact(was).isCarrying()
                            && goal.graph.fact(gain).value()
                                    == goal.graph.fact(before.room()).value();
                });
    }

    /** A command that has to be given several times over, with nothing between that bears on it, is one step. */
    private void add(Puzzle puzzle) {
        puzzles.removeIf(earlier -> earlier.command().equals(puzzle.command())
                && earlier.leg().before().room() == puzzle.leg().before().room()
                && puzzle.leg().before().snapshot().hasAllOf(earlier.facts())
                && known.distance(earlier.leg().after(), puzzle.leg().before()) == 0);
        puzzles.add(puzzle);
    }

    private void putInOrder() {
        int win = puzzles.size() - 1;
        puzzles.get(win).earlier().set(0, win);
        for (int first = 0; first < win; first++) {
            Puzzle puzzle = puzzles.get(first);
            BitSet gainable = order.gainableBefore(puzzle.facts());
            List<Puzzle> later = puzzles.subList(first + 1, win);
            List<Puzzle> dependent = later.stream()
                    .filter(other -> other.facts().stream().anyMatch(fact -> !gainable.get(fact)))
                    .toList();
            if (dependent.isEmpty()) {
                dependent = later.stream()
                        .filter(other -> puzzle.failing().contains(other.leg()))
                        .limit(1)
                        .toList();
            }
            for (Puzzle other : dependent) {
                other.earlier().set(first);
                other.earlier().or(puzzle.earlier());
            }
        }
    }

    PuzzleChart chart(List<Behaviour> behaviours, List<DeadEnd> deadEnds) {
        List<PuzzleChart.Step> steps = new ArrayList<>();
        for (Puzzle puzzle : puzzles) {
            BitSet direct = (BitSet) puzzle.earlier().clone();
            puzzle.earlier().stream()
                    .forEach(other -> direct.andNot(puzzles.get(other).earlier()));
            Session before = puzzle.leg().before().session();
            steps.add(new PuzzleChart.Step(
                    steps.size() + 1,
                    puzzle.command(),
                    Wording.asTitle(before.place()),
                    direct.stream().mapToObj(other -> other + 1).toList(),
                    MoveSource.of(before, puzzle.command()).line(behaviours)));
        }
        List<PuzzleChart.Mistake> mistakes =
                deadEnds.stream().map(end -> end.ruining(ruinedBy(end) + 1)).toList();
        return new PuzzleChart(steps, mistakes);
    }

    /** Of the steps still to be done, the one that its reason names, or else the first that is out of reach, or else the win. */
    private int ruinedBy(DeadEnd end) {
        BitSet done = new BitSet();
        State state = State.of(goal.start, goal);
        for (String command : end.commands()) {
            done.or(state.snapshot().facts());
            state = state.after(command, goal);
        }
        Reach reach = new Reach(goal.graph);
        reach.spread(state.snapshot(), Reach.NO_GOAL);
        List<Puzzle> undone = puzzles.stream()
                .filter(puzzle -> puzzle.facts().stream().anyMatch(fact -> !done.get(fact)))
                .toList();
        Stream<Puzzle> named = undone.stream().filter(puzzle -> puzzle.command().equals(end.ruins()));
        Stream<Puzzle> outOfReach =
                undone.stream().filter(puzzle -> puzzle.facts().stream().anyMatch(fact -> !reach.isReached(fact)));
        return Stream.concat(named, outOfReach)
                .findFirst()
                .map(puzzles::indexOf)
                .orElse(puzzles.size() - 1);
    }

    /** For each step but the win, by its id. */
    Map<Integer, Set<String>> describeFacts() {
        Map<Integer, Set<String>> facts = new HashMap<>();
        for (int position = 0; position < puzzles.size() - 1; position++) {
            facts.put(
                    position + 1,
                    puzzles.get(position).facts().stream()
                            .mapToObj(fact -> goal.graph.fact(fact).describe())
                            .collect(toSet()));
        }
        return facts;
    }
}
