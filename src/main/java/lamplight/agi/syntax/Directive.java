package lamplight.agi.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lamplight.language.Keyword;

/** The table of Sierra's directives, each of which may start with {@code %} or {@code #}. */
public enum Directive implements Keyword {
    INCLUDE("\"FILE\"", "Reads another file at this point. Without a SYSDEFS file, Lamplight's own is used."),
    TOKENS("\"FILE\"", "Names the vocabulary. Whatever it says, the game's own `WORDS.TXT` is used."),
    ACTION("NAME(KIND, …) N", "Gives a name to the action with opcode N."),
    TEST("NAME(KIND, …) N", "Gives a name to the test with opcode N."),
    VAR("NAME N", "Gives a name to var N."),
    FLAG("NAME N", "Gives a name to flag N."),
    OBJECT("NAME N", "Gives a name to animated object N, or to item N."),
    VIEW("NAME N", "Gives a name to view N."),
    DEFINE("NAME VALUE", "Makes the name stand for a number, or for another name."),
    MESSAGE("N \"TEXT\"", "Gives this logic its message N, from 1 to 255."),
    GAME(
            "\"FOLDER\"",
            "Takes whatever has no source here from a compiled game. Sierra's compiler has no such directive.");

    private static final Map<String, Directive> BY_SPELLING = Keyword.bySpelling(List.of(values()));

    private final String arguments;
    private final String help;

    Directive(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    public static Optional<Directive> spelled(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word));
    }

    @Override
    public String word() {
        return "%" + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> aliases() {
        return List.of(word().replace('%', '#'));
    }

    @Override
    public String arguments() {
        return arguments;
    }

    @Override
    public String help() {
        return help;
    }
}
