package lamplight.playtest.plot;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;

/** A move that may have lost the game. If the two states are the same, it is the opening that may have. */
record Suspect(State before, State after) {

    /** A move that leads elsewhere is known by its room too. Any other does much the same in every room. */
    record Kind(String command, OptionalInt room) {}

    static Suspect of(State before, String command) {
        return new Suspect(before, before.after(command));
    }

    /** The last of some commands, after those of the others that are on offer. */
    static Suspect lastOf(State start, List<String> commands) {
        return of(start.follow(commands.subList(0, commands.size() - 1)), commands.get(commands.size() - 1));
    }

    String command() {
        return after.route().last();
    }

    List<String> commands() {
        return after.route().commands();
    }

    boolean isOpening() {
        return before.equals(after);
    }

    Kind kind() {
        int room = before.probe().room();
        return new Kind(command(), room == after.probe().room() ? OptionalInt.empty() : OptionalInt.of(room));
    }

    /** By as short a route as still makes it a move of the same kind, which passes a test. */
    Suspect shortened(State start, Predicate<Suspect> isAsBad, BooleanSupplier stopped) {
        Shortener.Goal sameMove = (from, commands) -> {
            Suspect other = of(from.follow(commands.subList(0, Math.max(0, commands.size() - 1))), command());
            boolean isSame = other.before.offers(command())
                    && !other.after.isOver()
                    && other.kind().equals(kind());
            return isSame && isAsBad.test(other) ? Optional.of(other.after) : Optional.empty();
        };
        return lastOf(start, new Shortener(start, sameMove, stopped).shorten(commands()));
    }
}
