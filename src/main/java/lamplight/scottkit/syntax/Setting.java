package lamplight.scottkit.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.Keyword;

/** The table of settings that ScottKit has no place for. Each is a comment, so the file still compiles there. */
public enum Setting implements Keyword {
    RULES(
            "scottkit|scottfree",
            "Whose rules the game is played by. Without it, ScottKit's. Players of a compiled game get ScottFree's.");

    public static final String MARK = "#:";
    public static final List<Setting> ALL = List.of(values());

    private final String arguments;
    private final String help;

    Setting(String arguments, String help) {
        this.arguments = arguments;
        this.help = help;
    }

    static Optional<Setting> named(String name) {
        return ALL.stream()
                .filter(setting -> setting.key().equalsIgnoreCase(name))
                .findFirst();
    }

    /** What follows the mark. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The line that gives it a value. */
    public String line(String value) {
        return word() + " " + value;
    }

    @Override
    public String word() {
        return MARK + " " + key();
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
