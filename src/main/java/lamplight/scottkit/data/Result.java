package lamplight.scottkit.data;

import static lamplight.scottkit.data.Parameter.FLAG;
import static lamplight.scottkit.data.Parameter.ITEM;
import static lamplight.scottkit.data.Parameter.NUMBER;
import static lamplight.scottkit.data.Parameter.ROOM;
import static lamplight.scottkit.data.Parameter.TEXT;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.Keyword;

/** The table of results, with their codes in a game file. */
public enum Result implements Signature {
    /** Has no code of its own: each message has one. */
    PRINT(
            -1,
            "Prints the text and ends the line. `\\n` starts a new line, `\\t` is a tab, and a backquote prints as a double quote.",
            TEXT),
    GET(52, "Gives the item to the player, unless that would pass `maxload`.", ITEM),
    DROP(53, "Brings the item to the player's room, from wherever it is.", ITEM),
    GOTO(54, "Moves the player to the room. Follow it with `look` to describe the room.", ROOM),
    DESTROY(55, "Takes the item out of play.", ITEM),
    SET_DARK(56, "Makes it dark everywhere, by setting flag 15."),
    CLEAR_DARK(57, "Makes it light everywhere, by clearing flag 15."),
    SET_FLAG(58, "Sets the flag.", FLAG),
    DESTROY2(59, "A second code for `destroy`, which some old games use.", ITEM),
    CLEAR_FLAG(60, "Clears the flag.", FLAG),
    DIE(61, "Says \"I am dead.\", ends the darkness and moves the player to the last room. Play goes on."),
    PUT(62, "Moves the item to the room.", ITEM, ROOM),
    GAME_OVER(63, "Ends the game at once."),
    LOOK(64, "Describes the room: at once by ScottFree's rules, and before the next prompt by ScottKit's."),
    SCORE(65, "Says how many treasures are in the treasury, and ends the game if they all are."),
    INVENTORY(66, "Lists what the player has."),
    SET_FLAG0(67, "Sets flag 0, without using up one of the action's five arguments."),
    CLEAR_FLAG0(68, "Clears flag 0, without using up one of the action's five arguments."),
    REFILL_LAMP(69, "Gives the player the light source, with all of `lighttime` to burn, and clears flag 16."),
    CLEAR(70, "Wipes the transcript."),
    SAVE_GAME(71, "Asks the player where to save the game, and saves it."),
    SWAP(72, "Makes two items trade places.", ITEM, ITEM),
    CONTINUE(73, "Also tries each `occur 0%` that comes straight after this action. Long actions do not need it."),
    SUPERGET(74, "Gives the item to the player, whatever `maxload` says.", ITEM),
    PUT_WITH(75, "Moves the first item to wherever the second is.", ITEM, ITEM),
    LOOK2(76, "A second code for `look`, which some old games use."),
    DEC_COUNTER(77, "Takes 1 from the counter, which stops at -1."),
    PRINT_COUNTER(78, "Prints the counter and a space, and stays on the line."),
    SET_COUNTER(79, "Gives the counter this value.", NUMBER),
    SWAP_ROOM(80, "Exchanges the player's room with the backup room."),
    SELECT_COUNTER(
            81, "Exchanges the counter with one of the 16 stored counters. Doing so again puts both back.", NUMBER),
    ADD_TO_COUNTER(82, "Adds the number to the counter.", NUMBER),
    SUBTRACT_FROM_COUNTER(83, "Takes the number from the counter, which stops at -1.", NUMBER),
    PRINT_NOUN(84, "Prints the player's second word as it was typed, and stays on the line."),
    PRINTLN_NOUN(85, "Prints the player's second word as it was typed, and ends the line."),
    PRINTLN(86, "Ends the line."),
    SWAP_SPECIFIC_ROOM(87, "Exchanges the player's room with one of the 16 stored rooms.", NUMBER),
    PAUSE(88, "Holds the screen for two seconds."),
    DRAW(89, "Shows a picture in some other interpreters. Here it does nothing.", NUMBER);

    public static final List<Result> ALL = List.of(values());

    /** The older spelling of {@code print}, which takes the rest of its line without quotes. */
    public static final String MSG = "msg";

    /** A class of its own keeps the spellings out of a web page, which reads no source. */
    private static final class Spellings {
        static final Map<String, Result> KEYWORDS = Keyword.bySpelling(ALL);
    }

    private final int code;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Result(int code, String help, Parameter... parameters) {
        this.code = code;
        this.help = help;
        this.parameters = List.of(parameters);
    }

    public static Optional<Result> spelled(String word) {
        return Optional.ofNullable(Spellings.KEYWORDS.get(word.toLowerCase(Locale.ROOT)));
    }

    public static Set<String> spellings() {
        return Spellings.KEYWORDS.keySet();
    }

    public static Optional<Result> withCode(int code) {
        return ALL.stream().filter(result -> result.code == code).findFirst();
    }

    public int code() {
        return code;
    }

    /** How many of its slot's five cells its arguments take. */
    public int cells() {
        return this == PRINT ? 0 : parameters.size();
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<String> aliases() {
        return switch (this) {
            case PRINT -> List.of(MSG);
            case GOTO -> List.of("moveto");
            case CLEAR -> List.of("clear_screen");
            case DRAW -> List.of("special");
            case PRINTLN_NOUN -> List.of("print_noun_nl");
            case PRINTLN -> List.of("nl");
            case SET_FLAG0 -> List.of("set_0");
            case CLEAR_FLAG0 -> List.of("clear_0");
            case DEC_COUNTER -> List.of("decrease_counter");
            case ADD_TO_COUNTER -> List.of("add_counter");
            case SUBTRACT_FROM_COUNTER -> List.of("subtract_counter");
            case SWAP_ROOM -> List.of("swap_loc_default");
            case SWAP_SPECIFIC_ROOM -> List.of("swap_loc");
            default -> List.of();
        };
    }
}
