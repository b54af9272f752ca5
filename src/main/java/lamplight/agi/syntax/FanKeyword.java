package lamplight.agi.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lamplight.language.Keyword;

/** The table of the fan syntax's directives, and of the words that steer a logic. */
public enum FanKeyword implements Keyword {
    INCLUDE("#include", "\"FILE\"", "Reads another file at this point."),
    DEFINE(
            "#define",
            "NAME VALUE",
            "Makes the name stand for a number, a marker such as `v30`, a string or another name."),
    MESSAGE("#message", "N \"TEXT\"", "Fixes the number of a message, so that `mN`, `%mN` and `print.v` can reach it."),
    IF(
            "if",
            "(TESTS) { … }",
            "Runs the block if all the tests joined by `&&` hold. Tests joined by `||` go in brackets of their own."),
    ELSE("else", "{ … }", "Runs the block if the `if` before it did not."),
    GOTO("goto", "(LABEL)", "Goes on from a label, which is written `name:`.");

    private static final Map<String, FanKeyword> BY_SPELLING = Keyword.bySpelling(List.of(values()));

    private final String word;
    private final String arguments;
    private final String help;

    FanKeyword(String word, String arguments, String help) {
        this.word = word;
        this.arguments = arguments;
        this.help = help;
    }

    public static Optional<FanKeyword> spelled(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word.toLowerCase(Locale.ROOT)));
    }

    public boolean isDirective() {
        return word.startsWith("#");
    }

    @Override
    public String word() {
        return word;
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
