package lamplight.language;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lamplight.text.Span;

/** A game's rooms and the ways between them, as far as its source tells. */
public record WorldMap(List<Room> rooms, List<Exit> exits) {
    /** A command that works in more rooms than this is shown as leading from anywhere. */
    public static final int MOST_ORIGINS = 3;

    public enum Trait {
        START,
        TREASURY,
        DARK,
        UNREACHABLE,
        /** Exits lead to it, but it is not declared. */
        MISSING
    }

    /**
     * A room. Its texts are plain.
     *
     * @param arrivals the commands that lead here from no room in particular
     * @param name where its name is declared
     */
    public record Room(
            String id,
            String title,
            String description,
            List<String> items,
            Set<Trait> traits,
            List<String> arrivals,
            Span name,
            Span whole,
            Optional<Thumbnail> picture) {
        public Room(
                String id,
                String title,
                String description,
                List<String> items,
                Set<Trait> traits,
                List<String> arrivals,
                Span name,
                Span whole) {
            this(id, title, description, items, traits, arrivals, name, whole, Optional.empty());
        }

        public static Room missing(String id, Span mention) {
            return new Room(id, id, "", List.of(), Set.of(Trait.MISSING), List.of(), mention, mention);
        }

        public boolean is(Trait trait) {
            return traits.contains(trait);
        }
    }

    /**
     * A way from one room to another.
     *
     * @param direction empty if a command leads there that names no direction
     * @param command what opens or takes this way, or empty if it is an ordinary exit
     */
    public record Exit(String from, String direction, String to, String command) {
        public boolean isOrdinary() {
            return command.isEmpty();
        }

        public String label() {
            return isOrdinary() ? direction : command;
        }
    }

    /** Everything that can be reached from some rooms. */
    public static <R> Set<R> reachable(Collection<R> from, Function<R, ? extends Collection<R>> neighbours) {
        Set<R> found = new HashSet<>(from);
        Deque<R> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            for (R next : neighbours.apply(waiting.remove())) {
                if (found.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return found;
    }
}
