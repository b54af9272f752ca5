package lamplight.prose;

import java.util.List;
import java.util.Locale;

/** What a game's prose is checked against. */
public enum Spelling {
    BRITISH("British English", "en_GB"),
    AMERICAN("American English", "en_US"),
    EITHER("British or American", "en_GB", "en_US"),
    OFF("Off");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> dictionaries;

    Spelling(String title, String... dictionaries) {
        this.title = title;
        this.dictionaries = List.of(dictionaries);
    }

    /** For a game whose author has not chosen, by the language that it says it is in. */
    static Spelling usualFor(String languageTag) {
        Locale locale = Locale.forLanguageTag(languageTag);
        if (!locale.getLanguage().equals("en")) {
            return OFF;
        }
        return switch (locale.getCountry()) {
            case "GB" -> BRITISH;
            case "US" -> AMERICAN;
            default -> EITHER;
        };
    }

    public String title() {
        return title;
    }

    /** As a word list writes it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    List<String> dictionaries() {
        return dictionaries;
    }
}
