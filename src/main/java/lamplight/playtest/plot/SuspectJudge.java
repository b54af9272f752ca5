package lamplight.playtest.plot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Decides which suspects are dead ends. Each needs a win that was really played from just before its move. */
final class SuspectJudge {
    /** A search that has had less than this says too little to report. */
    private static final Duration LEAST_SEARCH = Duration.ofSeconds(2);

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(5);
    private static final Duration TIME_FOR_SHORTENING = Duration.ofMillis(250);
    private static final double SHARE_FOR_QUICK_LOOKS = 0.6;

    /** A suspect, and the commands that win from before it. */
    private record Survivor(Suspect suspect, List<String> instead) {}

    private final WinGoal goal;
    private final ModelledGame game;
    private final KnownWin known;
    private final WinFinder finder;
    private final DeadEnds deadEnds;
    private final Budget budget;
    private final Prover prover;
    private final Set<MoveKind> suspected = new HashSet<>();
    private final Set<MoveKind> judged = new HashSet<>();

    SuspectJudge(WinGoal goal, ModelledGame game, KnownWin known, WinFinder finder, DeadEnds deadEnds, Budget budget) {
        this.goal = goal;
        this.game = game;
        this.known = known;
        this.finder = finder;
        this.deadEnds = deadEnds;
        this.budget = budget;
        this.prover = goal.newProver();
    }

    /** How many kinds of move it has come to no verdict on at all. */
    int unjudged() {
        return (int) suspected.stream().filter(kind -> !judged.contains(kind)).count();
    }

    /** After each of these, the model has the win out of reach. One of a cause that could have been won is enough. */
    void judgeProved(List<Suspect> suspects) {
        BooleanSupplier tooLate = budget.share(1);
        List<Survivor> real = new ArrayList<>();
        for (Suspect suspect : firstOfEachKindFirst(suspects)) {
            if (!tooLate.getAsBoolean() && !isListed(suspect, true)) {
                withWinBefore(suspect, tooLate).ifPresent(survivor -> {
                    list(survivor, Optional.empty());
                    real.add(survivor);
                });
            }
        }
        for (Survivor survivor : real) {
            Suspect shorter =
                    survivor.suspect().shortened(game.start(), this::isProved, budget.after(TIME_FOR_SHORTENING));
            if (shorter.length() < survivor.suspect().length()) {
                withWinBefore(shorter, tooLate).ifPresent(better -> list(better, Optional.empty()));
            }
        }
    }

    private boolean isProved(Suspect suspect) {
        return !goal.isWin(suspect.after())
                && prover.isOutOfReach(goal.read(suspect.after()))
                && !prover.isOutOfReach(goal.read(suspect.before()));
    }

    private boolean isListed(Suspect suspect, boolean asCertain) {
        boolean isListed = deadEnds.exampleOf(deadEnds.causeOf(suspect))
                .filter(example -> !asCertain || example.searched().isEmpty())
                .isPresent();
        if (isListed) {
            judged.add(suspect.kind());
        }
        return isListed;
    }

    private void list(Survivor survivor, Optional<Duration> searched) {
        Suspect suspect = survivor.suspect();
        deadEnds.put(new DeadEnds.Example(
                suspect, deadEnds.causeOf(suspect), survivor.instead(), OptionalLong.of(game.seed()), searched));
        judged.add(suspect.kind());
    }

    /** Most are cleared by a quick look. The rest share the time that is left. */
    void judgeDoubtful(List<Suspect> suspects) {
        BooleanSupplier enough = budget.share(SHARE_FOR_QUICK_LOOKS);
        Map<MoveKind, Survivor> survivors = new LinkedHashMap<>();
        for (Suspect suspect : firstOfEachKindFirst(suspects)) {
            if (!enough.getAsBoolean() && !survivors.containsKey(suspect.kind())) {
                lookQuickly(suspect, enough).ifPresent(survivor -> survivors.put(suspect.kind(), survivor));
            }
        }
        int left = survivors.size();
        for (Survivor survivor : survivors.values()) {
            searchLong(survivor, budget.left().dividedBy(left--));
        }
    }

    private List<Suspect> firstOfEachKindFirst(List<Suspect> suspects) {
        Set<MoveKind> seen = new HashSet<>();
        List<Suspect> first = new ArrayList<>();
        List<Suspect> others = new ArrayList<>();
        suspects.forEach(suspect -> (seen.add(suspect.kind()) ? first : others).add(suspect));
        suspected.addAll(seen);
        first.addAll(others);
        return first;
    }

    /** If the search loses its way after a turn of idling too, its failure says nothing about any other move. */
    private Optional<Survivor> lookQuickly(Suspect suspect, BooleanSupplier stopped) {
        if (finder.mightWin(suspect.after(), stopped)) {
            judged.add(suspect.kind());
            return Optional.empty();
        }
        Optional<String> idling = Drift.of(suspect.before(), goal.relevant).idling();
        if (idling.equals(Optional.of(suspect.command()))) {
            return withWinBefore(suspect, stopped);
        }
        if (isListed(suspect, false)
                || idling.filter(move -> !finder.mightWin(suspect.before().after(move), stopped))
                        .isPresent()) {
            return Optional.empty();
        }
        BitSet changes = known.changes(suspect.before(), suspect.after());
        Suspect shorter = suspect.shortened(
                game.start(),
                other -> known.changes(other.before(), other.after()).equals(changes),
                budget.after(TIME_FOR_SHORTENING));
        boolean isAsBad = shorter.length() < suspect.length() && !finder.mightWin(shorter.after(), stopped);
        return (isAsBad ? withWinBefore(shorter, stopped) : Optional.<Survivor>empty())
                .or(() -> withWinBefore(suspect, stopped))
                .filter(survivor -> !isMendedByOneMove(survivor));
    }

    /** Whether what would have won still does, at once or after some one move, such as the way back. */
    private boolean isMendedByOneMove(Survivor survivor) {
        State after = survivor.suspect().after();
        return Stream.concat(Stream.of(after), after.probe().moves().stream().map(after::after))
                .anyMatch(state -> goal.play(state, survivor.instead()).isPresent());
    }

    private Optional<Survivor> withWinBefore(Suspect suspect, BooleanSupplier stopped) {
        return !stopped.getAsBoolean()
                        && !goal.isWin(suspect.before())
                        && finder.look(suspect.before(), stopped) instanceof WinFinder.Winnable found
                ? Optional.of(new Survivor(suspect, found.win().commandsSince(suspect.before())))
                : Optional.empty();
    }

    private void searchLong(Survivor survivor, Duration share) {
        Suspect suspect = survivor.suspect();
        if (budget.left().isZero() || isListed(suspect, false)) {
            return;
        }
        Duration began = budget.elapsed();
        Duration allowed = Collections.min(List.of(LONGEST_SEARCH, Collections.max(List.of(LEAST_SEARCH, share))));
        WinFinder.Verdict verdict = finder.persist(suspect.after(), budget.after(allowed));
        Duration searched = budget.elapsed().minus(began);
        if (verdict instanceof WinFinder.Winnable) {
            judged.add(suspect.kind());
        } else if (verdict instanceof WinFinder.Lost || searched.compareTo(LEAST_SEARCH) >= 0) {
            list(survivor, Optional.of(searched).filter(time -> verdict instanceof WinFinder.Unknown));
        }
    }
}
