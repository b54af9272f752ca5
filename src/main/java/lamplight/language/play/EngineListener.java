package lamplight.language.play;

import java.util.Optional;
import lamplight.text.Span;

/** Hears what an engine does. A behaviour is given by its position among the game's. */
public interface EngineListener {
    EngineListener NONE = new EngineListener() {};

    /** The behaviour had some effect. It is whole unless it then stopped at a condition. */
    default void fired(int behaviour, boolean isWhole) {}

    /** The behaviour has ended the game. Any that called it are told of afterwards. */
    default void ended(int behaviour) {}

    /** The game need not be over: a Scott Adams player who is dead plays on. */
    default void met(Fate fate) {}

    /** Unless this is true, the engine does not call the methods below, or work out anything for them. */
    default boolean wantsDetail() {
        return false;
    }

    /** Starts a part of the turn, such as its rules. */
    default void phase(String title) {}

    /** Starts an attempt, within which there may be others. The subject is what it is tried for, if anything. */
    default void trying(int behaviour, String subject) {}

    default void reached(Span line) {}

    /** A condition of the current attempt did not hold. */
    default void failed(String condition, String values, Optional<Span> source) {}

    /** Ends the current attempt. */
    default void done(boolean succeeded) {}

    /** The engine did something of its own accord. */
    default void remark(String text) {}
}
