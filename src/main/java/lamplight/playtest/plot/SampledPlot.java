package lamplight.playtest.plot;

import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lamplight.language.reach.Prover;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Finds the dead ends and the puzzles of a game that has too many states to try them all. */
final class SampledPlot implements Hindsight {
    private static final double SHARE_FOR_A_STAGE = 0.2;
    private static final double SHARE_FOR_PLAYING = 0.35;
    private static final double SHARE_FOR_QUICK_LOOKS = 0.6;
    private static final Duration TIME_FOR_A_GLANCE = Duration.ofMillis(250);

    /** A search that has had less than this says too little to report. */
    static final Duration LEAST_SEARCH = Duration.ofSeconds(2);

    final ModelledGame game;
    private final WinGoal goal;
    private final Budget budget;
    private final KnownWin known;
    private final WinFinder finder;
    private final Prover prover;
    private final Puzzles puzzles;
    private final CarelessPlayer player;
    private final DeadEnds deadEnds;
    private final SplittableRandom random;

    /** For each kind of move that has been suspected, whether it has come to a verdict on any. */
    private final Map<Suspect.Kind, Boolean> verdicts = new HashMap<>();

    /** It shortens the win, and charts it. */
    SampledPlot(WinGoal goal, ModelledGame game, State win, Budget budget) {
        this.goal = goal;
        this.game = game;
        this.budget = budget;
        List<String> commands = new Shortener(game.start(), goal::play, budget.share(SHARE_FOR_A_STAGE))
                .shorten(win.route().commands());
        BooleanSupplier charted = budget.share(SHARE_FOR_PLAYING);
        known = KnownWin.of(goal, game.start(), commands, charted);
        finder = new WinFinder(goal, known, game.seed());
        BooleanSupplier tried = budget.share(SHARE_FOR_A_STAGE);
        puzzles = new Puzzles(
                goal, known, new ModelOrder(goal), (leg, gains) -> finder.seemsToNeed(leg, gains, tried), charted);
        prover = goal.newProver();
        player = new CarelessPlayer(goal, known);
        deadEnds = new DeadEnds(goal, known, this);
        random = new SplittableRandom(game.seed());
    }

    @Override
    public boolean canBeWon(State state) {
        return !isLost(state) && finder.mightWin(state, budget.after(TIME_FOR_A_GLANCE));
    }

    @Override
    public boolean isLost(State state) {
        return !goal.isWin(state) && (state.isOver() || prover.isOutOfReach(goal.read(state)));
    }

    /** It starts with what is proved already. It tries each opening, and every other move and dawdling at each point of the known win, and then wanders. */
    void searchFirst(List<DeadEnds.Example> proved) {
        proved.forEach(deadEnds::put);
        deadEnds.addLostOpening(budget.share(SHARE_FOR_A_STAGE));
        player.tryEveryMoveOfTheWin(budget.share(SHARE_FOR_A_STAGE));
        BooleanSupplier dawdled = budget.share(SHARE_FOR_A_STAGE);
        player.dawdle(state -> finder.mightWin(state, dawdled), dawdled);
        searchAgain();
    }

    void searchAgain() {
        player.wander(random, budget.share(SHARE_FOR_PLAYING));
        Map<Suspect.Kind, Integer> counts = new HashMap<>();
        Map<Integer, List<Suspect>> byTurn = player.takeSuspects().stream()
                .collect(groupingBy(
                        suspect -> counts.merge(suspect.kind(), 1, Integer::sum), TreeMap::new, Collectors.toList()));
        counts.keySet().forEach(kind -> verdicts.putIfAbsent(kind, false));
        // The first of each kind comes before the second of any.
        List<Suspect> suspects = byTurn.values().stream().flatMap(List::stream).toList();
        BooleanSupplier tooLate = budget.share(1);
        suspects.stream()
                .takeWhile(suspect -> !tooLate.getAsBoolean())
                .filter(suspect -> isLost(suspect.after()) && !isListed(suspect, true))
                .forEach(suspect ->
                        list(suspect, Optional.empty(), other -> isLost(other.after()) && !isLost(other.before())));
        BooleanSupplier enough = budget.share(SHARE_FOR_QUICK_LOOKS);
        Set<Suspect.Kind> kinds = new HashSet<>();
        suspects.stream()
                .takeWhile(suspect -> !enough.getAsBoolean())
                .filter(suspect -> !kinds.contains(suspect.kind())
                        && !isLost(suspect.after())
                        && staysDoubtful(suspect, enough)
                        && kinds.add(suspect.kind()))
                .toList()
                .forEach(this::searchLong);
    }

    private boolean isListed(Suspect suspect, boolean asCertain) {
        boolean isListed = deadEnds.exampleOf(deadEnds.causeOf(suspect))
                .filter(example -> !asCertain
                        || (example.searched().isEmpty() && example.seed().equals(OptionalLong.of(game.seed()))))
                .isPresent();
        verdicts.merge(suspect.kind(), isListed, Boolean::logicalOr);
        return isListed;
    }

    /** If a quick look fails after a turn of idling too, its failure says nothing about any other move. */
    private boolean staysDoubtful(Suspect suspect, BooleanSupplier stopped) {
        if (finder.mightWin(suspect.after(), stopped)) {
            verdicts.put(suspect.kind(), true);
            return false;
        }
        String idling = Drift.of(suspect.before(), goal.relevant).idling().orElse(suspect.command());
        return finder.mightWin(
                idling.equals(suspect.command())
                        ? suspect.before()
                        : suspect.before().after(idling),
                stopped);
    }

    private void searchLong(Suspect suspect) {
        if (budget.left().isZero() || isListed(suspect, false)) {
            return;
        }
        Duration began = budget.elapsed();
        WinFinder.Verdict verdict = finder.persist(suspect.after(), budget.after(LEAST_SEARCH));
        Duration searched = budget.elapsed().minus(began);
        if (verdict instanceof WinFinder.Winnable) {
            verdicts.put(suspect.kind(), true);
        } else if (verdict instanceof WinFinder.Lost || searched.compareTo(LEAST_SEARCH) >= 0) {
            list(
                    suspect,
                    Optional.of(searched).filter(time -> verdict instanceof WinFinder.Unknown),
                    other -> goal.read(other.after()).key()
                            == goal.read(suspect.after()).key());
        }
    }

    /** A dead end needs a win that was really played from just before it. Its route is then cut to one that is as bad. */
    private void list(Suspect suspect, Optional<Duration> searched, Predicate<Suspect> isAsBad) {
        if (listIfWinnableBefore(suspect, searched)) {
            Suspect shorter = suspect.shortened(game.start(), isAsBad, budget.after(TIME_FOR_A_GLANCE));
            if (shorter.length() < suspect.length()) {
                listIfWinnableBefore(shorter, searched);
            }
        }
    }

    private boolean listIfWinnableBefore(Suspect suspect, Optional<Duration> searched) {
        if (goal.isWin(suspect.before())
                || !(finder.look(suspect.before(), budget.share(1)) instanceof WinFinder.Winnable found)) {
            return false;
        }
        deadEnds.put(new DeadEnds.Example(
                suspect,
                deadEnds.causeOf(suspect),
                found.win().commandsSince(suspect.before()),
                OptionalLong.of(game.seed()),
                searched));
        verdicts.put(suspect.kind(), true);
        return true;
    }

    boolean hasCertainDeadEnd() {
        return deadEnds.examples().stream()
                .anyMatch(example -> example.searched().isEmpty());
    }

    Plotter.Findings findings() {
        return new Plotter.Findings(
                game.seed(),
                known.last().after(),
                puzzles,
                deadEnds,
                false,
                Collections.frequency(verdicts.values(), false));
    }
}
