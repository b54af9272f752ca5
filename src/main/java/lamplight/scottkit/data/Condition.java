package lamplight.scottkit.data;

import static lamplight.scottkit.data.Parameter.ITEM;
import static lamplight.scottkit.data.Parameter.NUMBER;
import static lamplight.scottkit.data.Parameter.ROOM;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.Keyword;
import org.jspecify.annotations.Nullable;

/** The table of conditions, with their codes in a game file. */
public enum Condition implements Signature {
    CARRIED(1, "carried", ITEM, "The player has the item."),
    HERE(2, "here", ITEM, "The item lies in the player's room."),
    PRESENT(3, "present", ITEM, "The item is carried, or lies in the player's room."),
    AT(4, "at", ROOM, "The player is in the room."),
    NOT_HERE(5, "!here", ITEM, "The item does not lie in the player's room. It may be carried."),
    NOT_CARRIED(6, "!carried", ITEM, "The player does not have the item."),
    NOT_AT(7, "!at", ROOM, "The player is in some other room."),
    FLAG(8, "flag", Parameter.FLAG, "The flag is set. Flag 15 means darkness, and flag 16 that the light ran out."),
    NOT_FLAG(9, "!flag", Parameter.FLAG, "The flag is clear, as all flags are at the start."),
    LOADED(10, "loaded", null, "The player has something."),
    NOT_LOADED(11, "!loaded", null, "The player is empty-handed."),
    NOT_PRESENT(12, "!present", ITEM, "The item is neither carried nor in the player's room."),
    EXISTS(13, "exists", ITEM, "The item is in play: in some room, or carried."),
    NOT_EXISTS(14, "!exists", ITEM, "The item is out of play."),
    COUNTER_LE(15, "counter_le", NUMBER, "The counter is at most the number."),
    COUNTER_GT(16, "counter_gt", NUMBER, "The counter is above the number."),
    NOT_MOVED(17, "!moved", ITEM, "The item is where it began the game."),
    MOVED(18, "moved", ITEM, "The item is not where it began the game."),
    COUNTER_EQ(19, "counter_eq", NUMBER, "The counter is exactly the number."),
    /** Has no code of its own: it is compiled to {@link #COUNTER_GT}. */
    COUNTER_GE(-1, "counter_ge", NUMBER, "The counter is at least the number. Always true for 0.");

    public static final List<Condition> ALL = List.of(values());
    /** A class of its own keeps the spellings out of a web page, which reads no source. */
    private static final class Spellings {
        static final Map<String, Condition> KEYWORDS = Keyword.bySpelling(ALL);
    }

    private final int code;
    private final String word;
    private final @Nullable Parameter parameter;
    private final String help;

    Condition(int code, String word, @Nullable Parameter parameter, String help) {
        this.code = code;
        this.word = word;
        this.parameter = parameter;
        this.help = help;
    }

    public static Optional<Condition> spelled(String word) {
        return Optional.ofNullable(Spellings.KEYWORDS.get(word.toLowerCase(Locale.ROOT)));
    }

    public static Set<String> spellings() {
        return Spellings.KEYWORDS.keySet();
    }

    public static Optional<Condition> withCode(int code) {
        return ALL.stream().filter(condition -> condition.code == code).findFirst();
    }

    /** The condition that holds exactly when this one does not, if there is one. */
    public Optional<Condition> opposite() {
        return spelled(word.startsWith("!") ? word.substring(1) : "!" + word);
    }

    public int code() {
        return code;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public List<Parameter> parameters() {
        return parameter == null ? List.of() : List.of(parameter);
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<String> aliases() {
        return switch (this) {
            case PRESENT -> List.of("accessible");
            case NOT_PRESENT -> List.of("not_present", "!accessible", "not_accessible");
            default -> word.startsWith("!") ? List.of("not_" + word.substring(1)) : List.of();
        };
    }
}
