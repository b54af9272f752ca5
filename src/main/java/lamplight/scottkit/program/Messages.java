package lamplight.scottkit.program;

import java.util.List;
import lamplight.scottkit.data.GameData;

/** The words that the engine prints in every game. */
public final class Messages {
    public static final String NOT_UNDERSTOOD = "I don't understand your command.";
    public static final String UNKNOWN_WORDS = "You use word(s) I don't know!";
    public static final String NOT_YET = "I can't do that yet.";
    public static final String WHAT = "What ?";
    public static final String DONE = "O.K.";
    public static final String BEYOND_MY_POWER = "It's beyond my power to do that.";
    public static final String TOO_MUCH = "I've too much to carry!";
    public static final String TOO_DARK_TO_TAKE = "It is dark.";
    public static final String NOTHING_TAKEN = "Nothing taken.";
    public static final String NOTHING_DROPPED = "Nothing dropped.";
    public static final String WHICH_WAY = "Give me a direction too.";
    public static final String NO_EXIT = "I can't go in that direction.";
    public static final String DANGEROUS = "Dangerous to move in the dark!";
    public static final String FELL = "I fell down and broke my neck.";
    public static final String LIGHT_DIM = "Your light is growing dim.";
    public static final String LIGHT_OUT = "Your light has run out";
    public static final String DARKNESS = "I can't see. It is too dark!";
    public static final String EXITS = "Obvious exits: ";
    public static final String ITEMS = "I can also see: ";
    public static final String CARRYING = "I'm carrying:";
    public static final String NOTHING = "Nothing";
    public static final String STORED = "I've stored ";
    public static final String RATING = " treasures.  On a scale of 0 to 100, that rates ";
    public static final String WELL_DONE = "Well done.";
    public static final String DEAD = "I am dead.";
    public static final String GAME_OVER = "The game is now over.";

    private Messages() {}

    /** All but those that the model has as sayings: the score, and the ways to win and die. */
    public static List<String> routine() {
        return List.of(
                NOT_UNDERSTOOD,
                UNKNOWN_WORDS,
                NOT_YET,
                WHAT,
                DONE,
                BEYOND_MY_POWER,
                TOO_MUCH,
                TOO_DARK_TO_TAKE,
                NOTHING_TAKEN,
                NOTHING_DROPPED,
                WHICH_WAY,
                NO_EXIT,
                DANGEROUS,
                LIGHT_DIM,
                LIGHT_OUT,
                DARKNESS,
                EXITS,
                ITEMS,
                CARRYING,
                NOTHING,
                GAME_OVER);
    }

    public static String describe(GameData.Room room) {
        return withQuotes(room.text().startsWith("*") ? room.text().substring(1) : "I'm in a " + room.text());
    }

    /** The format cannot hold a double quote, so games write a backquote for it. */
    public static String withQuotes(String stored) {
        return stored.replace('`', '"');
    }
}
