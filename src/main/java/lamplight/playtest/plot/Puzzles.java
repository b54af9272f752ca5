package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.language.model.PlacePart;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.language.reach.Reach;
import lamplight.playtest.plot.WinOrder.Achieving;
import lamplight.playtest.plot.WinOrder.Deed;
import lamplight.playtest.plot.WinOrder.Giving;
import lamplight.playtest.plot.WinOrder.Undoing;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Span;
import lamplight.text.Wording;

/** The steps that a win needs, and their order. A step is known by what it makes true, or failing that by its command. */
final class Puzzles {
    private static final String THE_WIN = "the win";
    private static final Comparator<Puzzle> FEWEST_ALTERNATIVES =
            Comparator.comparing(puzzle -> puzzle.alternatives().size());

    /**
     * One step.
     *
     * @param leg where the known win does it
     * @param earlier the places in the list of those that must come before it
     */
    private record Puzzle(KnownWin.Leg leg, Deed deed, List<String> alternatives, boolean isCertain, BitSet earlier) {
        Puzzle(KnownWin.Leg leg, Deed deed, List<String> alternatives, boolean isCertain) {
            this(leg, deed, alternatives, isCertain, new BitSet());
        }

        boolean isOnlyWay() {
            return alternatives.isEmpty();
        }

        String command() {
            return deed instanceof Giving it ? it.command() : leg.command();
        }
    }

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
            for (KnownWin.Leg part : partsOf(leg)) {
                BitSet fresh = (BitSet) part.gains().clone();
                fresh.andNot(seen);
                puzzleOf(part, fresh).ifPresent(this::add);
            }
        }
        addTheWin(known.last());
    }

    /** Walking is left out, and GET ALL is taken apart into the commands that it stands for. */
    private List<KnownWin.Leg> partsOf(KnownWin.Leg leg) {
        Probe probe = leg.before().probe();
        Map<String, BitSet> parts = new TreeMap<>();
        boolean isShortcut = probe.moves().stream().anyMatch(move -> probe.standsFor(leg.command(), move));
        for (int gain : isShortcut ? leg.gains().stream().toArray() : new int[0]) {
            order.commandsFor(new Achieving(gain)).stream()
                    .filter(command -> probe.standsFor(leg.command(), command))
                    .forEach(command -> parts.computeIfAbsent(command, unused -> new BitSet())
                            .set(gain));
        }
        if (parts.isEmpty()) {
            return probe.isRoutine(leg.command())
                    ? List.of()
                    : List.of(asBareVerb(leg).orElse(leg));
        }
        BitSet rest = (BitSet) leg.gains().clone();
        parts.values().forEach(rest::andNot);
        if (!rest.isEmpty()) {
            parts.put(leg.command(), rest);
        }
        return parts.entrySet().stream()
                .map(part -> new KnownWin.Leg(leg.before(), leg.before().after(part.getKey()), part.getValue()))
                .toList();
    }

    /** An action with no noun may be given by a command that already has a box for something else. */
    private Optional<KnownWin.Leg> asBareVerb(KnownWin.Leg leg) {
        return leg.before().probe().moves().stream()
                .filter(verb -> leg.command().startsWith(verb + " ") && isCharted(leg.command()))
                .map(leg.before()::after)
                .filter(after -> goal.areAlike(after, leg.after()))
                .map(after -> new KnownWin.Leg(leg.before(), after, leg.gains()))
                .findFirst();
    }

    private boolean isCharted(String command) {
        return puzzles.stream().anyMatch(step -> step.command().equals(command) && step.isOnlyWay());
    }

    /** What only this command does comes first, then the command itself, and then what others would do as well. */
    private Optional<Puzzle> puzzleOf(KnownWin.Leg leg, BitSet fresh) {
        List<Deed> gains = new ArrayList<>();
        List<Deed> undoings = new ArrayList<>();
        Comparator<Integer> byFewestWays =
                Comparator.comparing(fact -> goal.graph.fact(fact).inputs().size());
        for (int fact : fresh.stream().boxed().sorted(byFewestWays).toList()) {
            int was = goal.read(leg.before()).factOf(goal.relevant.partOf(fact));
            gains.add(new Achieving(fact));
            undoings.addAll(was < 0 ? List.of() : List.of(new Undoing(was)));
        }
        gains.removeIf(gain -> !order.commandsFor(gain).contains(leg.command()));
        Optional<Puzzle> best = bestOf(leg, gains);
        if (!isCharted(leg.command()) && best.filter(Puzzle::isOnlyWay).isEmpty()) {
            Stream<Puzzle> given = bestOf(leg, List.of(new Giving(leg.command()))).stream();
            best = Stream.concat(best.stream(), given).min(FEWEST_ALTERNATIVES).or(() -> bestOf(leg, undoings));
        }
        if (best.isPresent() || gains.isEmpty() || goal.isWin(leg.after())) {
            return best;
        }
        boolean isLikely = (!onlyPutsDown(leg, fresh) || order.isNeeded(gains.get(0))) && seemsNeeded.test(leg, fresh);
        return isLikely ? Optional.of(new Puzzle(leg, gains.get(0), List.of(), false)) : Optional.empty();
    }

    /** Of the deeds that every win does by some command, the one with the fewest alternatives that waits for most steps. */
    private Optional<Puzzle> bestOf(KnownWin.Leg leg, List<Deed> deeds) {
        return deeds.stream()
                .filter(deed -> !order.commandsFor(deed).contains(WinOrder.BY_ITSELF) && order.isNeeded(deed))
                .map(deed -> new Puzzle(leg, deed, othersOf(order.commandsFor(deed), leg), true))
                .min(FEWEST_ALTERNATIVES.thenComparingLong(
                        puzzle -> -placesBefore(puzzle).count()));
    }

    private IntStream placesBefore(Puzzle later) {
        return IntStream.range(0, puzzles.size())
                .filter(place -> order.comesBefore(puzzles.get(place).deed(), later.deed()));
    }

    private static List<String> othersOf(Set<String> commands, KnownWin.Leg leg) {
        return commands.stream()
                .filter(other ->
                        !other.equals(leg.command()) && !leg.before().probe().standsFor(other, leg.command()))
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
        placesBefore(puzzle)
                .filter(place -> !areInterchangeable(puzzles.get(place), puzzle))
                .forEach(place -> {
                    puzzle.earlier().set(place);
                    puzzle.earlier().or(puzzles.get(place).earlier());
                });
        puzzles.add(puzzle);
    }

    /** Any two of three candles may be lit. One is lit first, but an arrow would seem to say which. */
    private static boolean areInterchangeable(Puzzle first, Puzzle second) {
        return first.alternatives().contains(second.command())
                || second.alternatives().contains(first.command());
    }

    /** The last command is the win only if it, or something that is no other step, comes last in every win. */
    private void addTheWin(KnownWin.Leg last) {
        Set<String> commands = order.winningCommands();
        List<String> others = othersOf(commands, last);
        Predicate<Puzzle> isOtherStep = step -> commands.contains(step.command())
                && (step.isOnlyWay() || !step.leg().equals(last));
        boolean isOwnBox = commands.contains(last.command())
                && !commands.contains(WinOrder.BY_ITSELF)
                && (others.isEmpty() || puzzles.stream().noneMatch(isOtherStep));
        puzzles.removeIf(step -> isOwnBox && step.leg().equals(last));
        Puzzle win =
                new Puzzle(last, new Giving(isOwnBox ? last.command() : THE_WIN), isOwnBox ? others : List.of(), true);
        win.earlier().set(0, puzzles.size());
        puzzles.add(win);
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
            String room = Wording.asTitle(before.place());
            Optional<Span> source =
                    MoveSource.ofCommand(before, puzzle.leg().command()).line(behaviours);
            if (puzzle.command().equals(THE_WIN)) {
                room = "such as by " + puzzle.leg().command();
                source = goal.finish(puzzle.leg().after()).events().ending().source(behaviours);
            }
            List<Integer> needs = direct.stream().mapToObj(other -> other + 1).toList();
            steps.add(new PuzzleChart.Step(
                    steps.size() + 1,
                    puzzle.command(),
                    puzzle.alternatives(),
                    puzzle.isCertain(),
                    room,
                    needs,
                    source));
        }
        return steps;
    }

    /** The id of a step that is out of reach from a state, with a command if one has it, or else of the win. */
    int ruinedBy(State lost, String command) {
        Reach reach = new Reach(goal.graph);
        reach.spread(goal.read(lost), Reach.NO_GOAL);
        List<String> given = lost.route().commands();
        int ruined = puzzles.size();
        for (int id = puzzles.size(); id > 0 && !reach.isUnsure(); id--) {
            Puzzle step = puzzles.get(id - 1);
            boolean isOutOfReach = step.deed() instanceof Achieving it && !reach.isReached(it.fact());
            if (isOutOfReach && step.command().equals(command)) {
                return id;
            }
            ruined = isOutOfReach && !given.contains(step.command()) ? id : ruined;
        }
        return ruined;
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
