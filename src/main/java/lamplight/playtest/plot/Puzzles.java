package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import lamplight.language.PuzzleChart;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Session;
import lamplight.playtest.reach.Reach;
import lamplight.text.Wording;

/** The steps that a win needs, and their order. A step is known by what it makes true, however that is done. */
final class Puzzles {
    private static final class Puzzle {
        private final KnownWin.Leg leg;
        private final BitSet facts;
        private final boolean isProved;

        /** The places in the list of those that must come before it. */
        private final BitSet earlier = new BitSet();

        Puzzle(KnownWin.Leg leg, BitSet facts, boolean isProved) {
            this.leg = leg;
            this.facts = facts;
            this.isProved = isProved;
        }
    }

    private final WinGoal goal;
    private final KnownWin known;
    private final WinOrder order;
    private final BiPredicate<State, BitSet> hasWayRound;
    private final List<Puzzle> puzzles = new ArrayList<>();

    /** {@code hasWayRound} says whether the game can be won from a state without some facts, where that is not proved. */
    Puzzles(WinGoal goal, KnownWin known, WinOrder order, BiPredicate<State, BitSet> hasWayRound) {
        this.goal = goal;
        this.known = known;
        this.order = order;
        this.hasWayRound = hasWayRound;
        BitSet seen = known.legs.get(0).before().snapshot().facts();
        for (KnownWin.Leg leg : known.legs.subList(0, known.legs.size() - 1)) {
            BitSet fresh = (BitSet) leg.gains().clone();
            fresh.andNot(seen);
            seen.or(leg.after().snapshot().facts());
            if (!fresh.isEmpty() && !(leg.changesRoom() && leg.command().startsWith("go "))) {
                puzzleOf(leg, fresh).ifPresent(this::add);
            }
        }
        puzzles.add(new Puzzle(known.legs.get(known.legs.size() - 1), new BitSet(), true));
        putInOrder();
    }

    private Optional<Puzzle> puzzleOf(KnownWin.Leg leg, BitSet fresh) {
        BitSet needed = new BitSet();
        fresh.stream().filter(fact -> order.isNeeded(only(fact))).forEach(needed::set);
        if (!needed.isEmpty() || order.isNeeded(fresh)) {
            return Optional.of(new Puzzle(leg, needed.isEmpty() ? fresh : needed, true));
        }
        boolean isLeftOut = leg.changesRoom() || onlyPutsDown(leg) || hasWayRound.test(leg.before(), fresh);
        return isLeftOut ? Optional.empty() : Optional.of(new Puzzle(leg, fresh, false));
    }

    private static BitSet only(int fact) {
        BitSet facts = new BitSet();
        facts.set(fact);
        return facts;
    }

    private boolean onlyPutsDown(KnownWin.Leg leg) {
        BitSet givenUp = known.changes(leg.after(), leg.before());
        return givenUp.stream().allMatch(fact -> goal.graph.fact(fact).isCarrying())
                && leg.after().moves().stream()
                        .anyMatch(
                                move -> known.areAlike(leg.before(), leg.after().after(move, goal)));
    }

    /** A command that has to be given several times over is one step. */
    private void add(Puzzle puzzle) {
        puzzles.removeIf(earlier -> earlier.leg.command().equals(puzzle.leg.command())
                && earlier.leg.before().room() == puzzle.leg.before().room()
                && known.changes(earlier.leg.after(), puzzle.leg.before()).stream()
                        .noneMatch(fact -> earlier.facts.stream()
                                .anyMatch(own -> goal.relevant.partOf(own) == goal.relevant.partOf(fact))));
        puzzles.add(puzzle);
    }

    private void putInOrder() {
        int win = puzzles.size() - 1;
        puzzles.get(win).earlier.set(0, win);
        for (int first = 0; first < win; first++) {
            Puzzle puzzle = puzzles.get(first);
            BitSet gainable = order.gainableBefore(puzzle.facts);
            boolean leadsOn = false;
            for (Puzzle later : puzzles.subList(first + 1, win)) {
                if (later.facts.stream().anyMatch(fact -> !gainable.get(fact))) {
                    later.earlier.set(first);
                    leadsOn = true;
                }
            }
            if (!leadsOn && !puzzle.isProved) {
                firstToFailWithout(first).earlier.set(first);
            }
        }
        for (Puzzle puzzle : puzzles) {
            Arrays.stream(puzzle.earlier.stream().toArray())
                    .forEach(other -> puzzle.earlier.or(puzzles.get(other).earlier));
        }
    }

    /** The model cannot say what a step is for, so the route is played without it, with a turn's wait in its place. */
    private Puzzle firstToFailWithout(int position) {
        KnownWin.Leg omitted = puzzles.get(position).leg;
        State state = omitted.before().afterIdling(goal).orElse(omitted.before());
        int next = known.legs.indexOf(omitted) + 1;
        for (Puzzle later : puzzles.subList(position + 1, puzzles.size())) {
            int end = known.legs.indexOf(later.leg) + 1;
            state = state.after(known.commands().subList(next, end), goal);
            next = end;
            if (state.isOver() || !state.snapshot().hasAllOf(later.facts)) {
                return later;
            }
        }
        return puzzles.get(puzzles.size() - 1);
    }

    PuzzleChart chart(List<Behaviour> behaviours, List<DeadEnd> deadEnds) {
        List<PuzzleChart.Step> steps = new ArrayList<>();
        for (Puzzle puzzle : puzzles) {
            BitSet direct = (BitSet) puzzle.earlier.clone();
            puzzle.earlier.stream().forEach(other -> direct.andNot(puzzles.get(other).earlier));
            Session before = puzzle.leg.before().session();
            steps.add(new PuzzleChart.Step(
                    steps.size() + 1,
                    puzzle.leg.command(),
                    Wording.asTitle(before.place()),
                    direct.stream().mapToObj(other -> other + 1).toList(),
                    MoveSource.of(behaviours, before, puzzle.leg.command())));
        }
        List<PuzzleChart.Mistake> mistakes =
                deadEnds.stream().map(end -> end.ruining(ruinedBy(end) + 1)).toList();
        return new PuzzleChart(steps, mistakes);
    }

    /** The step that its reason names, or else the first that is out of reach, or else the win. */
    private int ruinedBy(DeadEnd end) {
        Reach reach = new Reach(goal.graph);
        reach.spread(Suspect.of(end.commands(), goal).after().snapshot(), Reach.NO_GOAL);
        BitSet done = new BitSet();
        State state = State.of(goal.start, goal);
        for (String command : end.commands()) {
            done.or(state.snapshot().facts());
            state = state.after(command, goal);
        }
        List<Integer> undone = IntStream.range(0, puzzles.size())
                .filter(position -> position == puzzles.size() - 1
                        || puzzles.get(position).facts.stream().anyMatch(fact -> !done.get(fact)))
                .boxed()
                .toList();
        return undone.stream()
                .filter(position -> puzzles.get(position).leg.command().equals(end.ruins()))
                .findFirst()
                .or(() -> undone.stream()
                        .filter(position ->
                                puzzles.get(position).facts.stream().anyMatch(fact -> !reach.isReached(fact)))
                        .findFirst())
                .orElse(puzzles.size() - 1);
    }

    /** For each step but the win, by its id. */
    Map<Integer, Set<String>> describeFacts() {
        Map<Integer, Set<String>> facts = new HashMap<>();
        for (int position = 0; position < puzzles.size() - 1; position++) {
            facts.put(
                    position + 1,
                    puzzles.get(position).facts.stream()
                            .mapToObj(fact -> goal.graph.fact(fact).describe())
                            .collect(toSet()));
        }
        return facts;
    }
}
