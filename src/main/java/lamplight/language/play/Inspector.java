package lamplight.language.play;

import java.util.List;

/** Shows the author one state of a game, by the names in its source. Asking changes nothing. */
public interface Inspector {
    /**
     * One part of the state, in plain text.
     *
     * @param group the heading that it is listed under, such as "Items" or "Flags"
     * @param key what tells it from every other fact, in this state and the next, and after the source is edited
     * @param options the values that it may be given, or none if it may be given any
     */
    record Fact(String group, String key, String name, String value, List<String> options) {}

    /** Those of a group are together. */
    List<Fact> facts();

    /** Where the player can be teleported. */
    List<String> rooms();

    /** What can be fetched. */
    List<String> items();

    /** Whether the language has instructions that can be run by hand. */
    default boolean executes() {
        return false;
    }

    /** The commands that the game might offer as buttons, but does not now. */
    default List<String> withheld() {
        return List.of();
    }

    /** Tells the listener, as a trace, why a command is or is not on offer. */
    default void explainOffer(String command, EngineListener listener) {}
}
