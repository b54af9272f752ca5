package lamplight.scottkit.syntax;

import static lamplight.scottkit.data.Parameter.DIRECTION;
import static lamplight.scottkit.data.Parameter.FILE;
import static lamplight.scottkit.data.Parameter.NAME;
import static lamplight.scottkit.data.Parameter.NUMBER;
import static lamplight.scottkit.data.Parameter.TEXT;
import static lamplight.scottkit.data.Parameter.WORD;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lamplight.language.Keyword;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Signature;

/** The table of the keywords that give a file its structure. */
public enum Directive implements Signature {
    ROOM(
            Place.TOP,
            "Declares a room. The game puts \"I'm in a\" before the text, unless the text starts with `*`.",
            NAME,
            TEXT),
    EXIT(
            Place.IN_ROOM,
            "Gives the room above a way out. The way back needs an exit of its own.",
            DIRECTION,
            Parameter.ROOM),
    ITEM(
            Place.TOP,
            "Declares an item, which starts in the room above it. A text that starts with `*` makes it a treasure.",
            NAME,
            TEXT),
    CALLED(Place.IN_ITEM, "Lets the player GET and DROP the item above by this word.", WORD),
    AT(Place.IN_ITEM, "Starts the item above in this room.", Parameter.ROOM),
    NOWHERE(Place.IN_ITEM, "Starts the item above out of play."),
    CARRIED(Place.IN_ITEM, "Starts the item above in the player's hands."),
    ACTION(
            Place.TOP,
            "Answers a command. The first action that matches, and whose conditions hold, is the one that runs. Without a noun it matches any, and needs `:` or `when` after the verb."),
    OCCUR(Place.TOP, "Runs before every prompt if its conditions hold. With a percentage, it runs only that often."),
    WHEN(Place.IN_ACTION, "Starts the first condition of an action or an occurrence."),
    AND(Place.IN_ACTION, "Starts another condition. All must hold, and there can be five at most."),
    COMMENT(Place.IN_ACTION, "Attaches a note to the action above, which is kept in the compiled game.", TEXT),
    VERBGROUP(Place.TOP, "Makes the verbs mean the same."),
    NOUNGROUP(Place.TOP, "Makes the nouns mean the same. An item's `called` word must be the first of its group."),
    START(Place.TOP, "The room where play begins. Without it, the first room.", Parameter.ROOM),
    TREASURY(
            Place.TOP,
            "The room where treasures score, or `-` to score them while carried. Without it, the first room.",
            Parameter.ROOM),
    LIGHTSOURCE(Place.TOP, "The item that lets the player see in the dark.", Parameter.ITEM),
    LIGHTTIME(Place.TOP, "For how many turns in play the light source burns. Without it, for ever.", NUMBER),
    MAXLOAD(Place.TOP, "How many items the player can carry. Without it, any number.", NUMBER),
    WORDLEN(Place.TOP, "How many letters of each typed word count. Without it, 3.", NUMBER),
    IDENT(Place.TOP, "A number that tells this game from others.", NUMBER),
    VERSION(Place.TOP, "The game's version, as a whole number.", NUMBER),
    UNKNOWN1(
            Place.TOP,
            "The first number in the compiled file. Only the TRS-80 reads it, and its export fills it in.",
            NUMBER),
    UNKNOWN2(Place.TOP, "The last number in the compiled file. Nothing reads it.", NUMBER),
    INCLUDE(Place.TOP, "Reads another file as if its text stood here. The path starts from this file's folder.", FILE),
    RESULT(Place.PERCENT_ONLY, "Ends an action's conditions. Each line below it is one result."),
    VALIAS(Place.PERCENT_ONLY, "Joins two verbs, and all that are joined to them, into one group.", WORD, WORD),
    NALIAS(Place.PERCENT_ONLY, "Joins two nouns, and all that are joined to them, into one group.", WORD, WORD);

    public enum Place {
        TOP,
        IN_ROOM,
        IN_ITEM,
        IN_ACTION,
        PERCENT_ONLY
    }

    public static final List<Directive> ALL = List.of(values());
    private static final Map<String, Directive> BY_SPELLING = Keyword.bySpelling(ALL);

    private final Place place;
    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Parameter> parameters;

    Directive(Place place, String help, Parameter... parameters) {
        this.place = place;
        this.help = help;
        this.parameters = List.of(parameters);
    }

    /** Finds a directive in any case, with or without a leading {@code %}. */
    public static Optional<Directive> spelled(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        Directive directive = BY_SPELLING.get(lower);
        if (directive == null && lower.startsWith("%") && !lower.startsWith("%%")) {
            directive = BY_SPELLING.get(lower.substring(1));
        }
        return Optional.ofNullable(directive);
    }

    static List<String> freeFormWords() {
        return ALL.stream()
                .filter(directive -> directive.place != Place.PERCENT_ONLY)
                .map(Directive::word)
                .toList();
    }

    static List<String> percentWords() {
        return BY_SPELLING.keySet().stream()
                .map(word -> word.startsWith("%") ? word : "%" + word)
                .toList();
    }

    public Place place() {
        return place;
    }

    @Override
    public String word() {
        return (place == Place.PERCENT_ONLY ? "%" : "") + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public String arguments() {
        return switch (this) {
            case ACTION -> "VERB [NOUN]";
            case OCCUR -> "[N%]";
            case WHEN, AND -> "CONDITION";
            case VERBGROUP, NOUNGROUP -> "WORD…";
            default -> Signature.super.arguments();
        };
    }

    @Override
    public String help() {
        return help;
    }

    @Override
    public List<String> aliases() {
        return this == CALLED ? List.of("%getdrop") : List.of();
    }
}
