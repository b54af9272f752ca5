package lamplight.language.play;

import java.util.Optional;

/** A change that the author makes to a running game by hand. Rooms and things go by their names in the source. */
public sealed interface Tweak {
    record Teleport(String room) implements Tweak {}

    /** Gives an item to the player. */
    record Fetch(String item) implements Tweak {}

    /** Gives a new value to the {@link Inspector.Fact} with this key. */
    record Assign(String key, String value) implements Tweak {}

    /** A line of the game's own language. */
    record Execute(String instruction) implements Tweak {}

    /** As a transcript shows it. */
    default String describe() {
        if (this instanceof Teleport teleport) {
            return "teleport " + teleport.room();
        }
        if (this instanceof Fetch fetch) {
            return "fetch " + fetch.item();
        }
        if (this instanceof Assign assign) {
            return "set " + assign.key() + " = " + assign.value();
        }
        return "run " + ((Execute) this).instruction();
    }

    /** The reverse of {@link #describe}. */
    static Optional<Tweak> parse(String description) {
        int space = description.indexOf(' ');
        String rest = description.substring(space + 1);
        int equals = (rest + " ").indexOf(" = ");
        return Optional.ofNullable(
                switch (description.substring(0, Math.max(0, space))) {
                    case "teleport" -> new Teleport(rest);
                    case "fetch" -> new Fetch(rest);
                    case "run" -> new Execute(rest);
                    case "set" ->
                        equals < 0
                                ? null
                                : new Assign(
                                        rest.substring(0, equals),
                                        rest.substring(equals + 2).strip());
                    default -> null;
                });
    }
}
