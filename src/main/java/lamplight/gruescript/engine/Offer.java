package lamplight.gruescript.engine;

import java.util.function.BiConsumer;
import lamplight.gruescript.syntax.Value;

/**
 * A command that the player can give.
 *
 * @param object the thing, direction or topic, or nothing
 */
public record Offer(Kind kind, String verb, String object) {
    public static final String GO = "go";
    public static final String HOLD = "hold";
    public static final String END_CONVERSATION = "end_conversation";

    public enum Kind {
        EXIT,
        ACTION,
        WAIT,
        ON_THING,
        HOLD,
        TOPIC,
        END_OF_CONVERSATION
    }

    public String command() {
        return object.isEmpty() ? verb : verb + " " + object;
    }

    /** What giving it stores in the engine's variables. */
    public void setVariables(BiConsumer<String, Value> store) {
        store.accept(Variables.VERB, Value.of(verb));
        if (kind == Kind.EXIT) {
            store.accept(Variables.DIRECTION, Value.of(object));
        } else if (!object.isEmpty()) {
            Value name = Value.of(object);
            store.accept(Variables.THIS, name);
            store.accept(Variables.THING, name);
        }
    }

    boolean isCommand(String command) {
        if (object.isEmpty()) {
            return command.equals(verb);
        }
        return command.length() == verb.length() + 1 + object.length()
                && command.startsWith(verb)
                && command.charAt(verb.length()) == ' '
                && command.endsWith(object);
    }
}
