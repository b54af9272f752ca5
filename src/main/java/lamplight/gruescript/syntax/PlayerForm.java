package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.language.Keyword;

/** The table of the words for the player, which stand alone in braces and follow the game's {@code person}. */
public enum PlayerForm implements Keyword {
    YOU("I", "you"),
    YOUM("me", "you"),
    YOUR("my", "your"),
    YOURS("mine", "yours"),
    YOURSELF("myself", "yourself"),
    YOU_ARE("I am", "you are"),
    YOURE("I'm", "you're"),
    YOU_HAVE("I have", "you have"),
    YOUVE("I've", "you've");

    public static final Map<String, PlayerForm> BY_WORD = Keyword.bySpelling(List.of(values()));

    private final String first;
    private final String second;

    PlayerForm(String first, String second) {
        this.first = first;
        this.second = second;
    }

    public String words(boolean firstPerson) {
        return firstPerson ? first : second;
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String arguments() {
        return "";
    }

    @Override
    public String help() {
        return "\"" + second + "\", or \"" + first + "\" in the first person.";
    }
}
