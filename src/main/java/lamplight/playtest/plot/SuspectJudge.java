package lamplight.playtest.plot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lamplight.playtest.reach.Prover;

/** Decides which suspects are dead ends. Each needs a win that was really played from just before its move. */
final class SuspectJudge {
    /** A search that has had less than this says too little to report. */
    private static final Duration LEAST_SEARCH = Duration.ofSeconds(2);

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(5);
    private static final Duration TIME_FOR_SHORTENING = Duration.ofMillis(250);
    private static final double SHARE_FOR_POLISHING = 0.4;
    private static final double SHARE_FOR_QUICK_LOOKS = 0.6;

    /** A doubtful move from which a quick look found no win, and the commands that win from before it. */
    private record Survivor(Suspect suspect, List<String> instead) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final WinFinder finder;
    private final Explainer explainer;
    private final DeadEnds deadEnds;
    private final Budget budget;
    private final Prover prover;
    private final Set<MoveKind> unjudged = new HashSet<>();
    private final Set<MoveKind> judged = new HashSet<>();

    SuspectJudge(
            WinGoal goal, KnownWin known, WinFinder finder, Explainer explainer, DeadEnds deadEnds, Budget budget) {
        this.goal = goal;
        this.known = known;
        this.finder = finder;
        this.explainer = explainer;
        this.deadEnds = deadEnds;
        this.budget = budget;
        this.prover = goal.newProver();
    }

    /** How many kinds of move it has come to no verdict on at all. */
    int unjudged() {
        return (int) unjudged.stream().filter(kind -> !judged.contains(kind)).count();
    }

    private Optional<List<String>> winFrom(State state, BooleanSupplier stopped) {
        return !stopped.getAsBoolean() && finder.look(state, stopped) instanceof WinFinder.Winnable win
                ? Optional.of(win.commands())
                : Optional.empty();
    }

    /** For each kind of move there are examples, after each of which the model has the win out of reach. */
    void judgeProved(List<List<Suspect>> kinds) {
        BooleanSupplier tooLate = budget.shareOrMoment(1);
        List<List<Suspect>> fresh = kinds.stream()
                .filter(examples -> !deadEnds.hasCertain(examples.get(0)))
                .toList();
        for (int i = 0; i < fresh.size(); i++) {
            judgeProved(fresh.get(i), budget.share(SHARE_FOR_POLISHING / (fresh.size() - i)), tooLate);
        }
    }

    /** One example that could have been won is enough. With time to spare, it finds what else is lost, and a short route. */
    private void judgeProved(List<Suspect> examples, BooleanSupplier noTimeToSpare, BooleanSupplier tooLate) {
        List<Survivor> real = new ArrayList<>();
        Set<String> losses = new LinkedHashSet<>();
        for (Suspect example : examples) {
            String loss = explainer.lossOf(example).map(Explainer.Loss::name).orElse("");
            if (!losses.contains(loss)) {
                winFrom(example.before(), real.isEmpty() ? tooLate : noTimeToSpare)
                        .ifPresent(instead -> {
                            real.add(new Survivor(example, instead));
                            losses.add(loss);
                        });
            }
        }
        losses.remove("");
        if (real.isEmpty()) {
            unjudged.add(examples.get(0).kind());
            return;
        }
        Suspect shorter = real.get(0).suspect().shortened(goal, this::isProved, noTimeToSpare);
        Survivor best = winFrom(shorter.before(), noTimeToSpare)
                .map(instead -> new Survivor(shorter, instead))
                .orElse(real.get(0));
        deadEnds.addCertain(best.suspect(), best.instead(), List.copyOf(losses));
        judged.add(best.suspect().kind());
    }

    private boolean isProved(Suspect suspect) {
        return prover.isOutOfReach(suspect.after().snapshot())
                && !prover.isOutOfReach(suspect.before().snapshot());
    }

    /** Most are cleared by a quick look. The rest share the time that is left. */
    void judgeDoubtful(List<Suspect> suspects) {
        BooleanSupplier enough = budget.share(SHARE_FOR_QUICK_LOOKS);
        Map<MoveKind, Survivor> survivors = new LinkedHashMap<>();
        for (Suspect suspect : firstOfEachKindFirst(suspects)) {
            if (survivors.containsKey(suspect.kind()) || deadEnds.has(suspect)) {
                continue;
            }
            if (enough.getAsBoolean()) {
                unjudged.add(suspect.kind());
            } else {
                lookQuickly(suspect, enough).ifPresent(survivor -> survivors.put(suspect.kind(), survivor));
            }
        }
        int left = survivors.size();
        for (Survivor survivor : survivors.values()) {
            searchLong(survivor, budget.left().dividedBy(left--));
        }
    }

    private static List<Suspect> firstOfEachKindFirst(List<Suspect> suspects) {
        Set<MoveKind> seen = new HashSet<>();
        List<Suspect> first = new ArrayList<>();
        List<Suspect> others = new ArrayList<>();
        suspects.forEach(suspect -> (seen.add(suspect.kind()) ? first : others).add(suspect));
        first.addAll(others);
        return first;
    }

    private Optional<Survivor> lookQuickly(Suspect suspect, BooleanSupplier stopped) {
        if (finder.mightWin(suspect.after(), stopped)) {
            judged.add(suspect.kind());
            return Optional.empty();
        }
        if (!isFairTest(suspect, stopped)) {
            unjudged.add(suspect.kind());
            return Optional.empty();
        }
        BitSet changes = known.changes(suspect.before(), suspect.after());
        Predicate<Suspect> changesTheSame =
                other -> known.changes(other.before(), other.after()).equals(changes);
        Suspect shorter = suspect.isIdling()
                ? suspect
                : suspect.shortened(goal, changesTheSame, budget.after(TIME_FOR_SHORTENING));
        boolean isAsBad = shorter.length() < suspect.length() && !finder.mightWin(shorter.after(), stopped);
        return (isAsBad ? withWinBefore(shorter, stopped) : Optional.<Survivor>empty())
                .or(() -> withWinBefore(suspect, stopped))
                .filter(survivor -> !isMendedByOneMove(survivor));
    }

    /** Whether what would have won still does, at once or after some one move, such as the way back. */
    private boolean isMendedByOneMove(Survivor survivor) {
        State after = survivor.suspect().after();
        return Stream.concat(Stream.of(after), after.moves().stream().map(move -> after.after(move, goal)))
                .anyMatch(
                        state -> goal.play(state.session(), survivor.instead()).isPresent());
    }

    /** If the search loses its way after a turn of idling too, its failure says nothing about the move. */
    private boolean isFairTest(Suspect suspect, BooleanSupplier stopped) {
        return suspect.isIdling()
                || suspect.before()
                        .afterIdling(goal)
                        .map(idled -> finder.mightWin(idled, stopped))
                        .orElse(true);
    }

    private Optional<Survivor> withWinBefore(Suspect suspect, BooleanSupplier stopped) {
        return winFrom(suspect.before(), stopped).map(instead -> new Survivor(suspect, instead));
    }

    private void searchLong(Survivor survivor, Duration share) {
        Suspect suspect = survivor.suspect();
        if (deadEnds.has(suspect)) {
            return;
        }
        Duration began = budget.elapsed();
        Duration allowed = Collections.min(List.of(LONGEST_SEARCH, Collections.max(List.of(LEAST_SEARCH, share))));
        WinFinder.Verdict verdict = finder.persist(suspect.after(), budget.after(allowed));
        Duration searched = budget.elapsed().minus(began);
        if (verdict instanceof WinFinder.Unknown && searched.compareTo(LEAST_SEARCH) < 0) {
            unjudged.add(suspect.kind());
            return;
        }
        judged.add(suspect.kind());
        if (verdict instanceof WinFinder.Lost) {
            deadEnds.addCertain(suspect, survivor.instead(), List.of());
        } else if (verdict instanceof WinFinder.Unknown) {
            deadEnds.addUncertain(suspect, survivor.instead(), searched);
        }
    }
}
