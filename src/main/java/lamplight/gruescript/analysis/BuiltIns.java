package lamplight.gruescript.analysis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;

/** The names that mean something to the engine, each with what it means. */
public final class BuiltIns {
    public static final Map<String, String> TAGS = table(
            Tags.START, "Play begins in this room.",
            Tags.DARK, "The room cannot be seen without a `lightsource` in it.",
            Tags.PORTABLE, "The thing can be taken and dropped.",
            Tags.WEARABLE, "The thing can be worn and removed.",
            Tags.WORN, "The player has the thing on.",
            Tags.ALIVE, "The thing is listed before the others in its room.",
            Tags.CONVERSATION, "The thing can be talked to, in a game with `conversation on`.",
            Tags.LIGHTSOURCE, "The thing lights the room that it is in.",
            Tags.PLURAL, "The thing is \"some\" and \"they\".",
            Tags.MASS_NOUN, "The thing is \"some\" and \"it\".",
            Tags.PROPER_NAME, "The thing's name takes no article.",
            Tags.MALE, "The thing is \"he\".",
            Tags.FEMALE, "The thing is \"she\".",
            Tags.NONBINARY, "The thing is a singular \"they\".",
            Tags.LIST_LAST, "The thing is listed after the others in its room.",
            Tags.QUIET, "The thing is left out when the scroller lists the room.");

    public static final Map<String, String> VARIABLES = table(
            Variables.THIS, "The thing that the verb or setverb is for, or an iterator's current entry.",
            Variables.VERB, "The last verb used. It is `go` after a move.",
            Variables.THING, "The last thing that a verb was used on.",
            Variables.DIRECTION, "The last direction taken, or the one being tried.",
            Variables.HELD, "What is in the player's hand, or 0.",
            Variables.ROOM, "The player's room.",
            Variables.CONVERSATION, "Who the player is talking to, or 0. Assigning 0 ends the conversation.",
            Variables.CANTSEE, "Anything but 0 blinds the player.",
            Variables.SCORE, "Shown in the status bar, unless `status` replaces it.",
            Variables.MAXSCORE, "Shown after the score, unless it is 0.",
            Variables.MAXINV, "How many things `take` lets the player carry. 0 means any number.");

    public static final Map<String, String> PROPERTIES = table(
            "name", "What prompts and braces call the thing.",
            "display", "The short description by which the thing is listed.",
            "desc", "A room's description, or what examining a thing shows.",
            "loc", "The room in which the thing lies. It is 0 while the thing is carried or offstage.",
            "def", "What `{the …}` gives for the thing.",
            "indef", "What `{a …}` gives for the thing.",
            "start_conversation", "Printed when the player starts talking to the thing.",
            "end_conversation", "Printed when the player ends the conversation.");

    private BuiltIns() {}

    private static Map<String, String> table(String... namesAndMeanings) {
        Map<String, String> table = new LinkedHashMap<>();
        for (int i = 0; i < namesAndMeanings.length; i += 2) {
            table.put(namesAndMeanings[i], namesAndMeanings[i + 1]);
        }
        return Collections.unmodifiableMap(table);
    }
}
