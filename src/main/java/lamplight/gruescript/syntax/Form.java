package lamplight.gruescript.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.language.Keyword;

/** The table of the articles and pronouns that can stand before a name in braces. */
public enum Form implements Keyword {
    A("The thing's short description after \"a\", \"an\" or \"some\", or its `indef` property."),
    AN("The same as `a`. Written `AN`, it puts the whole phrase in capitals."),
    THE("The thing's name after \"the\", or its `def` property."),
    YOUR("The thing's name after \"your\", or \"my\" in the first person."),
    NOM("it", "he", "she", "they", "they"),
    OBJ("it", "him", "her", "them", "them"),
    POS("its", "his", "her", "their", "their"),
    IND("its", "his", "hers", "theirs", "theirs"),
    REF("itself", "himself", "herself", "themself", "themselves"),
    NOM_IS("it is", "he is", "she is", "they are", "they are"),
    NOMS("it's", "he's", "she's", "they're", "they're"),
    NOM_HAVE("it has", "he has", "she has", "they have", "they have"),
    NOMVE("it's", "he's", "she's", "they've", "they've");

    public enum Gender {
        NEUTER,
        MALE,
        FEMALE,
        NONBINARY,
        PLURAL
    }

    public static final Map<String, Form> BY_WORD = Keyword.bySpelling(List.of(values()));

    private final String help;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
    private final Map<Gender, String> pronouns;

    Form(String help) {
        this.help = help;
        this.pronouns = Map.of();
    }

    Form(String neuter, String male, String female, String nonbinary, String plural) {
        this.help = "The thing's pronoun: " + String.join(", ", neuter, male, female, plural) + ".";
        this.pronouns = Map.of(
                Gender.NEUTER, neuter,
                Gender.MALE, male,
                Gender.FEMALE, female,
                Gender.NONBINARY, nonbinary,
                Gender.PLURAL, plural);
    }

    public boolean isPronoun() {
        return !pronouns.isEmpty();
    }

    public String pronoun(Gender gender) {
        return requireNonNull(pronouns.get(gender));
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String arguments() {
        return "THING";
    }

    @Override
    public String help() {
        return help;
    }
}
