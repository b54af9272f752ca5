package lamplight.gruescript.engine;

/**
 * A command that the player can give.
 *
 * @param object the thing, direction or topic, or nothing
 */
record Offer(Kind kind, String verb, String object) {
    static final String GO = "go";
    static final String HOLD = "hold";
    static final String END_CONVERSATION = "end_conversation";

    enum Kind {
        EXIT,
        ACTION,
        WAIT,
        ON_THING,
        HOLD,
        TOPIC,
        END_OF_CONVERSATION
    }

    String command() {
        return object.isEmpty() ? verb : verb + " " + object;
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
