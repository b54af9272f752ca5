package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.language.model.StatePart;
import lamplight.language.play.Fate;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Wording;

/** Says in the author's terms why a move loses the game. */
final class Explainer {
    private static final int MOST_CHANGES_NAMED = 3;

    /** A sentence, and the command that can no longer be given as the win needs, if that is known. */
    record Reason(String why, String ruins) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final CauseFinder causes;
    private final Predicate<StatePart> bearsOnWin;

    Explainer(WinGoal goal, KnownWin known, CauseFinder causes) {
        this.goal = goal;
        this.known = known;
        this.causes = causes;
        this.bearsOnWin = goal.relevant.bearingOn(goal.graph.node(goal.aim));
    }

    /** {@code instead} would have won before the move. */
    Reason explain(Suspect suspect, Cause cause, List<String> instead, boolean isCertain) {
        if (cause instanceof Cause.Opening) {
            return new Reason(
                    "The dice can lose the game before the first command"
                            + describe(suspect, known.legs.get(0).before(), new BitSet(), ": ", "") + ".",
                    "");
        }
        List<LossFinder.Loss> losses = causes.lossesOf(suspect);
        String ruins = losses.stream()
                .map(LossFinder.Loss::neededBy)
                .filter(command -> !command.isEmpty())
                .findFirst()
                .orElseGet(() -> firstToFail(suspect, instead));
        Drift drift = Drift.of(suspect.before(), goal.relevant);
        String move = quoted(suspect.command());
        if (cause instanceof Cause.Time) {
            String waste = drift.idling().equals(Optional.of(suspect.command())) ? "one turn too many" : move;
            return new Reason(
                    "Time runs out. After %s, it %s too late for %s."
                            .formatted(waste, isCertain ? "is" : "seems", quoted(ruins)),
                    ruins);
        }
        String luck = causes.isBadLuck(suspect) ? "The dice can lose the game. " : "";
        if (suspect.after().events().fate().equals(Optional.of(Fate.DEAD))) {
            return new Reason(luck + "After " + move + ", the player is dead, but the game goes on.", ruins);
        }
        if (!losses.isEmpty()) {
            return new Reason(luck + "After " + move + ", " + describe(losses), ruins);
        }
        String changes = describe(
                suspect, suspect.before(), cause instanceof Cause.Command ? drift.parts() : new BitSet(), "", ", and ");
        String outcome = isCertain ? "can no longer lead to the win" : "no longer works as it did";
        return new Reason("%sAfter %s, %s%s %s.".formatted(luck, move, changes, quoted(ruins), outcome), ruins);
    }

    private static String describe(List<LossFinder.Loss> losses) {
        LossFinder.Loss first = losses.get(0);
        List<LossFinder.Loss> others = losses.subList(1, losses.size());
        Predicate<LossFinder.Loss> isAlike =
                other -> other.clause().replace(other.name(), first.name()).equals(first.clause());
        List<String> alike = others.stream()
                .filter(isAlike)
                .map(LossFinder.Loss::name)
                .distinct()
                .toList();
        return first.clause() + ", which " + (first.neededBy().isEmpty() ? "the win" : quoted(first.neededBy()))
                + " needs."
                + (alike.isEmpty() ? "" : " The same goes for " + Wording.list(alike, "and") + ".")
                + others.stream()
                        .filter(isAlike.negate())
                        .limit(MOST_CHANGES_NAMED - 1)
                        .map(other -> " Also, " + other.clause() + ".")
                        .collect(joining());
    }

    /** What is to blame, as it differs from an earlier state. What the known win does too is not named. */
    private String describe(Suspect suspect, State before, BitSet anyway, String prefix, String suffix) {
        State after = suspect.after();
        int[] blamed = causes.partsToBlame(suspect, before, anyway).toArray();
        List<String> changes = Arrays.stream(blamed)
                .filter(part ->
                        blamed.length == 1 || !known.gains(goal.read(after).factOf(part)))
                .mapToObj(goal.relevant::part)
                .filter(bearsOnWin)
                .limit(MOST_CHANGES_NAMED)
                .map(part -> part.describe(part.valueIn(after.session())))
                .toList();
        return changes.isEmpty() ? "" : prefix + String.join(", ", changes) + suffix;
    }

    private static String quoted(String command) {
        return "`" + command + "`";
    }

    /** Of the commands that would have won, the first that no longer gains what it did, or else the last. */
    private String firstToFail(Suspect suspect, List<String> instead) {
        State right = suspect.before();
        State wrong = suspect.after();
        for (String command : instead) {
            State next = right.follow(List.of(command));
            wrong = wrong.follow(List.of(command));
            BitSet gains = known.changes(right, next);
            gains.and(known.gainsOf(command));
            if (!gains.isEmpty() && (wrong.isOver() || !goal.read(wrong).hasAllOf(gains))) {
                return command;
            }
            right = next;
        }
        return instead.get(instead.size() - 1);
    }
}
