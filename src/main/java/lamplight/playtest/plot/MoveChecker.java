package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.playtest.reach.Prover;
import lamplight.playtest.reach.Reach;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;

/** Sorts moves into the harmless, those that are proved to put the win out of reach, and those that may. */
final class MoveChecker {
    private static final int MOST_PROVED_OF_A_KIND = 8;
    private static final int MOST_DOUBTFUL_OF_A_KIND = 4;
    private static final int MOST_DOUBTFUL = 600;

    /** A kind of move, and what it changes. */
    private record Change(MoveKind kind, BitSet facts) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final Sidetracks sidetracks;
    private final Prover prover;
    private final Reach reach;

    /** For a command in a room, the one that has taken it back, if any has. */
    private final Map<MoveKind, Optional<String>> reversals = new HashMap<>();

    private final Map<MoveKind, List<Suspect>> proved = new LinkedHashMap<>();
    private final Map<Change, Integer> changeCounts = new HashMap<>();
    private final List<Suspect> doubtful = new ArrayList<>();

    MoveChecker(WinGoal goal, KnownWin known, Sidetracks sidetracks) {
        this.sidetracks = sidetracks;
        this.goal = goal;
        this.known = known;
        this.prover = goal.newProver();
        this.reach = new Reach(goal.graph);
    }

    /** The state after a move, unless there is no going on from it to a win. */
    Optional<State> check(State before, String command) {
        State after = before.after(command);
        if (goal.isSettled(after)) {
            return Optional.empty();
        }
        if (known.areAlike(before, after) || canBeTakenBack(before, command, after)) {
            if (known.isProgress(before, after)) {
                sidetracks.offer(before, command, after);
            }
            return Optional.of(after);
        }
        Suspect suspect = new Suspect(before, after);
        if (prover.isOutOfReach(goal.read(after))) {
            keepProved(suspect);
            return Optional.empty();
        }
        keepIfDoubtful(suspect);
        sidetracks.offer(before, command, after);
        return Optional.of(after);
    }

    private boolean canBeTakenBack(State before, String command, State after) {
        Predicate<String> takesBack = move -> after.offers(move) && isBack(before, after.after(move));
        return reversals
                .computeIfAbsent(
                        new MoveKind(command, before.probe().room()),
                        kind -> after.probe().distinctMoves().stream()
                                .filter(takesBack)
                                .findFirst())
                .filter(takesBack)
                .isPresent();
    }

    private boolean isBack(State before, State state) {
        return !state.isOver() && known.areAlike(before, state);
    }

    /** The first few are kept, since the game may have been lost before some of them, and so is the shortest. */
    private void keepProved(Suspect suspect) {
        List<Suspect> examples = proved.computeIfAbsent(suspect.kind(), kind -> new ArrayList<>());
        if (examples.size() < MOST_PROVED_OF_A_KIND) {
            examples.add(suspect);
        } else if (suspect.length() < examples.get(examples.size() - 1).length()) {
            examples.set(examples.size() - 1, suspect);
        }
    }

    private void keepIfDoubtful(Suspect suspect) {
        Change change = new Change(suspect.kind(), known.changes(suspect.before(), suspect.after()));
        if (doubtful.size() < MOST_DOUBTFUL
                && changeCounts.merge(change, 1, Integer::sum) <= MOST_DOUBTFUL_OF_A_KIND
                && losesSomething(suspect)) {
            doubtful.add(suspect);
        }
    }

    /** Whether something that was true can never be again, by the model. */
    private boolean losesSomething(Suspect suspect) {
        reach.spread(goal.read(suspect.after()), Reach.NO_GOAL);
        BitSet givenUp = known.changes(suspect.after(), suspect.before());
        givenUp.set(Math.max(0, goal.read(suspect.before()).room()));
        return givenUp.stream().anyMatch(fact -> !reach.isReached(fact));
    }

    List<Suspect> takeProved() {
        List<Suspect> taken = proved.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Suspect::length))
                .toList();
        proved.clear();
        return taken;
    }

    List<Suspect> takeDoubtful() {
        List<Suspect> taken = List.copyOf(doubtful);
        doubtful.clear();
        return taken;
    }
}
