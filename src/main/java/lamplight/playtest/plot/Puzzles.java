package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lamplight.language.PuzzleChart;
import lamplight.language.model.PlacePart;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.playtest.plot.WinOrder.Achieving;
import lamplight.playtest.plot.WinOrder.Deed;
import lamplight.playtest.plot.WinOrder.Giving;
import lamplight.playtest.reach.Reach;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Wording;

/** The steps that a win needs, and their order. A step is known by what it makes true, or failing that by its command. */
final class Puzzles {
    private static final String THE_WIN = "the win";

    /**
     * One step.
     *
     * @param leg where the known win does it
     * @param earlier the places in the list of those that must come before it
     */
    private record Puzzle(
            KnownWin.Leg leg,
            Deed deed,
            String command,
            List<String> alternatives,
            boolean isCertain,
            BitSet earlier) {}

    /** A fact that every win makes true, and the commands that can, if they are known. */
    private record Gain(int fact, Optional<Set<String>> commands) {}

    private final WinGoal goal;
    private final WinOrder order;
    private final BiPredicate<KnownWin.Leg, BitSet> seemsNeeded;
    private final List<Puzzle> puzzles = new ArrayList<>();
    private boolean isWhole = true;

    /** What a move gains may seem to be needed, where the order cannot prove it. If it is stopped, later steps are left out. */
    Puzzles(
            WinGoal goal,
            KnownWin known,
            WinOrder order,
            BiPredicate<KnownWin.Leg, BitSet> seemsNeeded,
            BooleanSupplier stopped) {
        this.goal = goal;
        this.order = order;
        this.seemsNeeded = seemsNeeded;
        BitSet seen = new BitSet();
        for (KnownWin.Leg leg : known.legs) {
            isWhole &= !stopped.getAsBoolean();
            if (!isWhole) {
                break;
            }
            seen.or(goal.read(leg.before()).facts());
            for (KnownWin.Leg part : partsOf(leg, known)) {
                BitSet fresh = (BitSet) part.gains().clone();
                fresh.andNot(seen);
                puzzleOf(part, fresh).ifPresent(this::add);
            }
        }
        addTheWin(known.legs.get(known.legs.size() - 1));
    }

    /** Walking is left out, and GET ALL is taken apart into the commands that it stands for. */
    private List<KnownWin.Leg> partsOf(KnownWin.Leg leg, KnownWin known) {
        Probe probe = leg.before().probe();
        List<KnownWin.Leg> parts = new ArrayList<>();
        for (String move : probe.moves().stream()
                .filter(move -> probe.standsFor(leg.command(), move))
                .toList()) {
            State after = leg.before().after(move);
            BitSet gains = known.changes(leg.before(), after);
            gains.and(leg.gains());
            if (!gains.isEmpty()) {
                parts.add(new KnownWin.Leg(leg.before(), after, gains));
            }
        }
        return parts.isEmpty() && !probe.isRoutine(leg.command()) ? List.of(leg) : parts;
    }

    private Optional<Puzzle> puzzleOf(KnownWin.Leg leg, BitSet fresh) {
        List<Gain> gains = fresh.stream()
                .filter(fact -> order.isNeeded(new Achieving(fact)))
                .mapToObj(fact ->
                        new Gain(fact, order.commandsFor(fact).map(commands -> withoutShortcuts(commands, leg))))
                .sorted(Comparator.comparingInt(
                                (Gain gain) -> gain.commands().map(Set::size).orElse(Integer.MAX_VALUE))
                        .thenComparingLong(gain -> -puzzles.stream()
                                .filter(earlier -> order.comesBefore(earlier.deed(), new Achieving(gain.fact())))
                                .count())
                        .thenComparingInt(
                                gain -> goal.graph.fact(gain.fact()).inputs().size()))
                .toList();
        String command = leg.command();
        boolean hasOwnGain = gains.stream().anyMatch(gain -> gain.commands().equals(Optional.of(Set.of(command))));
        if (!hasOwnGain
                && order.isNeeded(new Giving(command))
                && puzzles.stream()
                        .noneMatch(earlier -> earlier.command().equals(command)
                                && earlier.alternatives().isEmpty())) {
            return Optional.of(new Puzzle(leg, new Giving(command), command, List.of(), true, new BitSet()));
        }
        if (!gains.isEmpty()) {
            Gain gain = gains.get(0);
            boolean isCertain = gain.commands()
                    .filter(commands -> commands.contains(command))
                    .isPresent();
            return Optional.of(new Puzzle(
                    leg,
                    new Achieving(gain.fact()),
                    command,
                    othersOf(gain.commands().orElse(Set.of()), command),
                    isCertain,
                    new BitSet()));
        }
        boolean isWorthATrial = !fresh.isEmpty() && !goal.isWin(leg.after()) && !onlyPutsDown(leg, fresh);
        return isWorthATrial && seemsNeeded.test(leg, fresh)
                ? Optional.of(
                        new Puzzle(leg, new Achieving(fresh.nextSetBit(0)), command, List.of(), false, new BitSet()))
                : Optional.empty();
    }

    private static Set<String> withoutShortcuts(Set<String> commands, KnownWin.Leg leg) {
        return commands.stream()
                .filter(command -> commands.stream()
                        .noneMatch(other -> leg.before().probe().standsFor(command, other)))
                .collect(toSet());
    }

    private static List<String> othersOf(Collection<String> commands, String command) {
        return commands.stream()
                .filter(other -> !other.equals(command))
                .sorted()
                .toList();
    }

    /** Where a thing is left to make room for another is no puzzle. */
    private boolean onlyPutsDown(KnownWin.Leg leg, BitSet gains) {
        return gains.stream()
                .allMatch(gain -> goal.graph.fact(gain).part() instanceof PlacePart place
                        && place.meansCarried(place.valueIn(leg.before().session()))
                        && goal.graph.fact(gain).value() == leg.before().probe().room());
    }

    /** A command that has to be given several times running, to the same end, is one step. */
    private void add(Puzzle puzzle) {
        int last = puzzles.size() - 1;
        if (last >= 0
                && puzzles.get(last).command().equals(puzzle.command())
                && puzzles.get(last).deed() instanceof Achieving before
                && puzzle.deed() instanceof Achieving now
                && goal.relevant.partOf(before.fact()) == goal.relevant.partOf(now.fact())) {
            puzzles.remove(last);
        }
        for (int place = 0; place < puzzles.size(); place++) {
            Puzzle earlier = puzzles.get(place);
            if (!areInterchangeable(earlier, puzzle) && order.comesBefore(earlier.deed(), puzzle.deed())) {
                puzzle.earlier().set(place);
                puzzle.earlier().or(earlier.earlier());
            }
        }
        puzzles.add(puzzle);
    }

    /** Any two of three candles may be lit. One is lit first, but an arrow would seem to say which. */
    private static boolean areInterchangeable(Puzzle first, Puzzle second) {
        return first.alternatives().contains(second.command())
                || second.alternatives().contains(first.command());
    }

    /** The last command is the win only if it, or something that is no other step, comes last in every win. */
    private void addTheWin(KnownWin.Leg last) {
        Set<String> commands =
                order.winningCommands().map(all -> withoutShortcuts(all, last)).orElse(Set.of());
        boolean isAlwaysLast = commands.equals(Set.of(last.command()));
        List<Puzzle> ownSteps =
                puzzles.stream().filter(puzzle -> puzzle.leg().equals(last)).toList();
        boolean isOwnBox = commands.contains(last.command())
                && (isAlwaysLast
                        || ownSteps.stream()
                                .noneMatch(step -> step.alternatives().isEmpty()))
                && (isAlwaysLast
                        || puzzles.stream()
                                .noneMatch(step -> !ownSteps.contains(step) && commands.contains(step.command())));
        if (isOwnBox) {
            puzzles.removeAll(ownSteps);
        }
        BitSet all = new BitSet();
        all.set(0, puzzles.size());
        String command = isOwnBox ? last.command() : THE_WIN;
        puzzles.add(new Puzzle(
                last, new Giving(command), command, isOwnBox ? othersOf(commands, command) : List.of(), true, all));
    }

    /** Whether there was time to look at every move of the win. */
    boolean isWhole() {
        return isWhole;
    }

    List<PuzzleChart.Step> steps(List<Behaviour> behaviours) {
        List<PuzzleChart.Step> steps = new ArrayList<>();
        for (Puzzle puzzle : puzzles) {
            BitSet direct = (BitSet) puzzle.earlier().clone();
            puzzle.earlier().stream()
                    .forEach(other -> direct.andNot(puzzles.get(other).earlier()));
            Session before = puzzle.leg().before().session();
            boolean isBareWin = puzzle.command().equals(THE_WIN);
            steps.add(new PuzzleChart.Step(
                    steps.size() + 1,
                    puzzle.command(),
                    puzzle.alternatives(),
                    puzzle.isCertain(),
                    isBareWin ? "such as by " + puzzle.leg().command() : Wording.asTitle(before.place()),
                    direct.stream().mapToObj(other -> other + 1).toList(),
                    isBareWin
                            ? WinGoal.finish(puzzle.leg().after())
                                    .events()
                                    .ending()
                                    .source(behaviours)
                            : MoveSource.ofCommand(before, puzzle.command()).line(behaviours)));
        }
        return steps;
    }

    /** The id of a step that is out of reach from a state, with a command if one has it, or else of the win. */
    int ruinedBy(State lost, String command) {
        Reach reach = new Reach(goal.graph);
        reach.spread(goal.read(lost), Reach.NO_GOAL);
        List<String> given = lost.route().commands();
        return IntStream.range(0, puzzles.size())
                        .filter(place -> !reach.isUnsure()
                                && puzzles.get(place).deed() instanceof Achieving it
                                && !reach.isReached(it.fact()))
                        .boxed()
                        .filter(place -> puzzles.get(place).command().equals(command)
                                || !given.contains(puzzles.get(place).command()))
                        .min(Comparator.comparing(
                                place -> !puzzles.get(place).command().equals(command)))
                        .orElse(puzzles.size() - 1)
                + 1;
    }

    /** For each step that makes something true, by its id, what that is. */
    Map<Integer, String> describeFacts() {
        Map<Integer, String> facts = new HashMap<>();
        for (int place = 0; place < puzzles.size(); place++) {
            if (puzzles.get(place).deed() instanceof Achieving it) {
                facts.put(place + 1, goal.graph.fact(it.fact()).describe());
            }
        }
        return facts;
    }
}
