package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.language.play.Session;
import lamplight.playtest.explore.Shortener;
import lamplight.playtest.reach.Prover;

/** A move that may have lost the game. */
record Suspect(State before, String command, State after) {
    private static final int OTHER_DICE_TRIED = 6;

    /** The last of some commands, which must all be on offer. */
    static Suspect of(List<String> commands, WinGoal goal) {
        String last = commands.get(commands.size() - 1);
        State before = State.of(goal.start, goal).after(commands.subList(0, commands.size() - 1), goal);
        return new Suspect(before, last, before.after(last, goal));
    }

    MoveKind kind() {
        return MoveKind.of(command, before, after);
    }

    int length() {
        return after.route().length();
    }

    boolean isIdling() {
        return before.session().probe().idling().equals(Optional.of(command));
    }

    /** Whether the same move would have been harmless if the dice had fallen otherwise. */
    boolean isBadLuck(WinGoal goal, Prover prover) {
        if (!goal.relevant.isLeftToChance(before.session()) || !prover.isOutOfReach(after.snapshot())) {
            return false;
        }
        State dice = State.of(goal.start, goal);
        for (int tried = 0; tried < OTHER_DICE_TRIED; tried++) {
            State again = before.withDiceOf(dice).after(command, goal);
            if (!again.isOver() && !prover.isOutOfReach(again.snapshot())) {
                return true;
            }
            dice = again;
        }
        return false;
    }

    /** By as short a route as still makes it a move of the same kind, which passes a test. */
    Suspect shortened(WinGoal goal, Predicate<Suspect> isAsBad, BooleanSupplier stopped) {
        Shortener.Goal sameMove = (from, commands) -> replay(from, commands, goal, isAsBad);
        return of(
                new Shortener(goal.start, sameMove, stopped)
                        .shorten(after.route().commands()),
                goal);
    }

    private Optional<List<String>> replay(
            Session from, List<String> commands, WinGoal goal, Predicate<Suspect> isAsBad) {
        if (commands.isEmpty() || !commands.get(commands.size() - 1).equals(command)) {
            return Optional.empty();
        }
        Session session = from.copy();
        List<String> played = new ArrayList<>();
        for (String earlier : commands.subList(0, commands.size() - 1)) {
            if (session.offers(earlier)) {
                session.play(earlier);
                played.add(earlier);
            }
        }
        if (!session.offers(command)) {
            return Optional.empty();
        }
        State start = State.of(session, goal);
        Suspect shorter = new Suspect(start, command, start.after(command, goal));
        played.add(command);
        return !shorter.after.isOver() && shorter.kind().equals(kind()) && isAsBad.test(shorter)
                ? Optional.of(played)
                : Optional.empty();
    }
}
