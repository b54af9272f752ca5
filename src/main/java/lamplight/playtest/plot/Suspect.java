package lamplight.playtest.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.win.WinGoal;

/** A move that may have lost the game. If the two states are the same, it is the opening that may have. */
record Suspect(State before, State after) {

    record Kind(String command, OptionalInt room) {}

    static Suspect of(State before, String command) {
        return new Suspect(before, before.after(command));
    }

    /** The last of some commands, which must all be on offer. */
    static Suspect lastOf(State start, List<String> commands) {
        return of(start.follow(commands.subList(0, commands.size() - 1)), commands.get(commands.size() - 1));
    }

    String command() {
        return after.route().last();
    }

    int length() {
        return after.route().length();
    }

    /** A move that leads elsewhere is known by its room too. Any other does much the same in every room. */
    Kind kind() {
        int room = before.probe().room();
        return new Kind(command(), room == after.probe().room() ? OptionalInt.empty() : OptionalInt.of(room));
    }

    /** Whether it leads between the same states as another, in all that matters. */
    boolean isLike(Suspect other, WinGoal goal) {
        return !after.isOver()
                && length() == other.length()
                && goal.read(before).key() == goal.read(other.before).key()
                && goal.read(after).key() == goal.read(other.after).key();
    }

    /** By as short a route as still makes it a move of the same kind, which passes a test. */
    Suspect shortened(State start, Predicate<Suspect> isAsBad, BooleanSupplier stopped) {
        Predicate<Suspect> isSame =
                other -> !other.after.isOver() && other.kind().equals(kind()) && isAsBad.test(other);
        Shortener.Goal sameMove =
                (from, commands) -> Optional.of(from.follow(commands.subList(0, Math.max(0, commands.size() - 1))))
                        .filter(end -> end.offers(command()))
                        .map(end -> of(end, command()))
                        .filter(isSame)
                        .map(Suspect::after);
        return lastOf(
                start,
                new Shortener(start, sameMove, stopped).shorten(after.route().commands()));
    }
}
