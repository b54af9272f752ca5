package lamplight.agi.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lamplight.language.Keyword;

/** The table of the words that steer a logic in Sierra's syntax. */
public enum Control implements Keyword {
    IF(
            "(CONDITION) { … }",
            "Runs the block if all the tests joined by `&&` hold. Tests joined by `||` go in brackets of their own."),
    ELSE("{ … }", "Runs the block if the `if` before it did not."),
    GOTO("LABEL", "Goes on from a label, which is written `:name`.");

    private static final Map<String, Control> BY_SPELLING = Keyword.bySpelling(List.of(values()));

    private final String arguments;
    private final String help;

    Control(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    public static Optional<Control> spelled(String word) {
        return Optional.ofNullable(BY_SPELLING.get(word));
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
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
