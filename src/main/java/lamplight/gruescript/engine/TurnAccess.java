package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Fate;

/** The primitives for printing, ending the game and running other code. */
public interface TurnAccess<V> {
    /** A text with its braces filled in. */
    V expanded(V text);

    void say(Value text);

    void say(Phrase phrase);

    /** Prints a property, or the phrase if the thing has none. */
    void sayProperty(int thing, String property, Phrase otherwise);

    /** Prints the last words, and ends the game. */
    void end(Value words, Optional<Fate> fate);

    Value wordsOf(Phrase phrase);

    void setStatus(Value text);

    void log(V text);

    /** Where an exit leads, or {@link World#NONE} if there is no such exit. One that leads to no room is a fault. */
    int destination(int room, String direction);

    /** Does something to each thing and room, even those that have been destroyed. */
    void forEach(IntConsumer action);

    /** Calls the procedure that the first value names, with the others for its arguments. */
    boolean call(List<V> values);

    /** Counts work towards the limit of a turn. */
    void spend(ToLongFunction<World> steps);

    /** Does what only the engine can, and returns whether that succeeded. A model gives up here. */
    boolean onlyInPlay(Predicate<PlayedTurn> action);
}
