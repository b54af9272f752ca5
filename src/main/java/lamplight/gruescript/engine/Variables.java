package lamplight.gruescript.engine;

import java.util.Set;

/** The variables that mean something to the engine. */
public final class Variables {
    public static final String THIS = "this";
    public static final String VERB = "verb";
    public static final String THING = "thing";
    public static final String DIRECTION = "direction";
    public static final String HELD = "held";
    public static final String ROOM = "room";
    public static final String CONVERSATION = "conversation";
    public static final String CANTSEE = "cantsee";
    public static final String SCORE = "score";
    public static final String MAXSCORE = "maxscore";
    public static final String MAXINV = "maxinv";

    /** Those that the engine gives their values. */
    public static final Set<String> KEPT_BY_ENGINE = Set.of(THIS, VERB, THING, DIRECTION, HELD, ROOM, CONVERSATION);

    private Variables() {}
}
