package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import lamplight.language.play.Fate;
import lamplight.language.reach.LossFinder.Loss;
import lamplight.language.reach.Snapshot;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Wording;

/** Says in the author's terms why a move loses the game. */
final class Explainer {
    private static final int MOST_CHANGES_NAMED = 3;

    private final WinGoal goal;
    private final KnownWin known;
    private final Blame blame;
    private final State after;
    private final List<Loss> losses;

    Explainer(WinGoal goal, KnownWin known, Blame blame) {
        this.goal = goal;
        this.known = known;
        this.blame = blame;
        this.after = blame.suspect.after();
        this.losses = blame.losses();
    }

    String why(Cause cause, boolean isCertain) {
        if (cause instanceof Cause.Opening) {
            String changes =
                    after.isOver() ? "" : changesSince(known.legs.get(0).before(), new BitSet());
            return "The dice can lose the game before the first command"
                    + (changes.isEmpty() ? "." : ": " + changes + ".");
        }
        String move = quoted(blame.suspect.command());
        if (cause instanceof Cause.Time) {
            return "Time runs out. After %s, it %s too late for %s."
                    .formatted(
                            blame.isIdling() ? "one turn too many" : move, isCertain ? "is" : "seems", quoted(ruins()));
        }
        String start = (blame.luckier.isPresent() ? "The dice can lose the game. After " : "After ") + move + ", ";
        if (after.events().fate().equals(Optional.of(Fate.DEAD))) {
            return start + "the player is dead, but the game goes on.";
        }
        if (!losses.isEmpty()) {
            return start + describeLosses();
        }
        BitSet anyway = cause instanceof Cause.Command ? blame.drift.parts() : new BitSet();
        String changes = changesSince(blame.luckier.orElse(blame.suspect.before()), anyway);
        String outcome = isCertain ? " can no longer lead to the win." : " no longer works as it did.";
        return start + (changes.isEmpty() ? "" : changes + ", and ") + quoted(ruins()) + outcome;
    }

    private String describeLosses() {
        Loss first = losses.get(0);
        Set<String> alike = new LinkedHashSet<>();
        StringBuilder others = new StringBuilder();
        for (Loss other : losses.subList(1, losses.size())) {
            if (other.clause().replace(other.name(), first.name()).equals(first.clause())) {
                alike.add(other.name());
            } else {
                others.append(" Also, ").append(other.clause()).append('.');
            }
        }
        alike.remove(first.name());
        String needer = first.neededBy().isEmpty() ? "the win" : quoted(first.neededBy());
        String same = alike.isEmpty() ? "" : " The same goes for " + Wording.list(List.copyOf(alike), "and") + ".";
        return first.clause() + ", which " + needer + " needs." + same + others;
    }

    /** Of several changes, those that the known win makes too are not named. */
    private String changesSince(State other, BitSet anyway) {
        int[] blamed = blame.partsToBlame(other, anyway).toArray();
        Snapshot now = goal.read(after);
        IntPredicate isHelpful = fact ->
                fact >= 0 && known.legs.stream().anyMatch(leg -> leg.gains().get(fact));
        return Arrays.stream(blamed)
                .filter(part -> blamed.length == 1 || !isHelpful.test(now.factOf(part)))
                .mapToObj(goal.relevant::part)
                .filter(goal.relevant.bearingOn(goal.graph.node(goal.aim)))
                .limit(MOST_CHANGES_NAMED)
                .map(part -> part.describe(part.valueIn(after.session())))
                .collect(joining(", "));
    }

    private static String quoted(String command) {
        return "`" + Wording.asCommand(command) + "`";
    }

    /** A command that needs what is lost, or else the first of the known win that fails after the move but not before it. */
    String ruins() {
        for (Loss loss : losses) {
            if (!loss.neededBy().isEmpty()) {
                return loss.neededBy();
            }
        }
        State right = blame.suspect.before();
        State wrong = after;
        for (KnownWin.Leg leg : known.legs.subList(known.nearestLeg(right), known.legs.size())) {
            right = right.follow(List.of(leg.command()));
            wrong = wrong.follow(List.of(leg.command()));
            if (!leg.gains().isEmpty()
                    && goal.read(right).hasAllOf(leg.gains())
                    && !goal.read(wrong).hasAllOf(leg.gains())) {
                return leg.command();
            }
        }
        return known.last().command();
    }
}
