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

/** Sorts moves into the harmless, those that are proved to put the win out of reach, and those that may. */
final class MoveChecker {
    private static final int MOST_PROVED_OF_A_KIND = 16;
    private static final int MOST_PROOFS_LOOKED_INTO = 80;
    private static final int MOST_DOUBTFUL_OF_A_KIND = 4;
    private static final int MOST_DOUBTFUL = 600;

    /** A kind of move, and what it changes. */
    private record Change(MoveKind kind, BitSet facts) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final Explainer explainer;
    private final Sidetracks sidetracks;
    private final Prover prover;
    private final Reach reach;

    /** For a command in a room, the one that has taken it back, if any has. */
    private final Map<MoveKind, Optional<String>> reversals = new HashMap<>();

    private final Map<MoveKind, Integer> proofCounts = new HashMap<>();
    private final Map<MoveKind, Map<String, List<Suspect>>> provedByCause = new LinkedHashMap<>();
    private final Map<Change, Integer> changeCounts = new HashMap<>();
    private final List<Suspect> doubtful = new ArrayList<>();

    MoveChecker(WinGoal goal, KnownWin known, Explainer explainer, Sidetracks sidetracks) {
        this.sidetracks = sidetracks;
        this.goal = goal;
        this.known = known;
        this.explainer = explainer;
        this.prover = goal.newProver();
        this.reach = new Reach(goal.graph);
    }

    /** The state after a move, unless there is no going on from it to a win. If idling is as fatal, that is blamed. */
    Optional<State> check(State before, String command) {
        State after = before.after(command, goal);
        if (after.isOver()) {
            return Optional.empty();
        }
        if (known.areAlike(before, after) || canBeTakenBack(before, command, after)) {
            if (known.isProgress(before, after)) {
                sidetracks.offer(before, command, after);
            }
            return Optional.of(after);
        }
        Suspect suspect = new Suspect(before, command, after);
        if (prover.isOutOfReach(after.snapshot())) {
            keepProved(before.afterIdling(goal)
                    .filter(idled -> !idled.isOver() && prover.isOutOfReach(idled.snapshot()))
                    .map(idled -> new Suspect(
                            before, before.session().probe().idling().orElseThrow(), idled))
                    .orElse(suspect));
            return Optional.empty();
        }
        keepIfDoubtful(suspect);
        sidetracks.offer(before, command, after);
        return Optional.of(after);
    }

    private boolean canBeTakenBack(State before, String command, State after) {
        Predicate<String> takesBack = move -> after.session().offers(move) && isBack(before, after.after(move, goal));
        return reversals
                .computeIfAbsent(
                        new MoveKind(command, before.room()),
                        kind -> after.moves().stream().filter(takesBack).findFirst())
                .filter(takesBack)
                .isPresent();
    }

    private boolean isBack(State before, State state) {
        return !state.isOver() && known.areAlike(before, state);
    }

    /** For each thing that a kind of move can lose, it keeps the first example and the shortest. */
    private void keepProved(Suspect suspect) {
        Map<String, List<Suspect>> byCause =
                provedByCause.computeIfAbsent(suspect.kind(), kind -> new LinkedHashMap<>());
        if (proofCounts.merge(suspect.kind(), 1, Integer::sum) > MOST_PROOFS_LOOKED_INTO) {
            return;
        }
        String cause = explainer.lossOf(suspect).map(Explainer.Loss::name).orElse("");
        if (byCause.containsKey(cause) || byCause.size() < MOST_PROVED_OF_A_KIND) {
            List<Suspect> examples = byCause.computeIfAbsent(cause, unused -> new ArrayList<>());
            if (examples.size() < 2) {
                examples.add(suspect);
            } else if (suspect.length() < examples.get(1).length()) {
                examples.set(1, suspect);
            }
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
        reach.spread(suspect.after().snapshot(), Reach.NO_GOAL);
        BitSet givenUp = known.changes(suspect.after(), suspect.before());
        givenUp.set(Math.max(0, suspect.before().room()));
        return givenUp.stream().anyMatch(fact -> !reach.isReached(fact));
    }

    /** For each kind of move, the examples that are new since the last call, with the shortest first. */
    List<List<Suspect>> takeProved() {
        List<List<Suspect>> proved = provedByCause.values().stream()
                .map(byCause -> byCause.values().stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparingInt(Suspect::length))
                        .toList())
                .toList();
        provedByCause.clear();
        proofCounts.clear();
        return proved;
    }

    List<Suspect> takeDoubtful() {
        List<Suspect> taken = List.copyOf(doubtful);
        doubtful.clear();
        return taken;
    }
}
