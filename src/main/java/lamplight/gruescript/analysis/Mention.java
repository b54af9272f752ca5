package lamplight.gruescript.analysis;

import java.util.Locale;
import lamplight.text.Range;

/** A place where a block writes out a name. */
record Mention(Kind kind, Use use, String name, Range range) {
    enum Kind {
        THING,
        ROOM,
        /** A thing or a room. */
        ENTITY,
        PROCEDURE,
        VARIABLE,
        PROPERTY,
        TAG,
        VERB,
        DIRECTION,
        /** A word that may or may not be the name of something. */
        VALUE;

        String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum Use {
        DECLARES,
        /** Makes a thing or a room during play. */
        CREATES,
        /** Sets a variable or a tag, moves a thing, leads to a room, or stores a value. */
        SETS,
        TESTS,
        /** Keeps things in a room, or goes through what has a tag. */
        GATHERS,
        /** Takes a tag away. */
        CLEARS,
        NAMES
    }
}
