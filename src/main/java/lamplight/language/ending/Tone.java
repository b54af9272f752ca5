package lamplight.language.ending;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lamplight.language.play.Fate;

/** What an ending's words suggest. It knows only English, so it can pick among endings but never proves anything. */
public enum Tone {
    LOSS,
    UNCLEAR,
    WIN;

    private static final String PLAYER = "(you|i|we)";
    private static final String PLAYER_IS =
            "(" + PLAYER + "(['’](re|m|ve)| are| am| were| was| have| get| got)( been| now)?|^\\W*)";
    private static final Pattern OF_A_LOSS = words(
            PLAYER_IS
                    + " ?(dead|killed|slain|lost|defeated|caught|captured|arrested|eaten|devoured|crushed|poisoned|drowned|hanged|executed|blown|shot|burn(ed|t))",
            "(" + PLAYER
                    + "( have|['’]ve)?|and|^\\W*) ?(died?|drown(ed)?|perish(ed)?|starved?|suffocated?|lose|fail(ed)?)",
            "(kill|slay|eat|devour|crush|burn|bite|maul|shoot|stab|strangle|swallow|catch)(s|es|ed)? (you|me)",
            PLAYER + " (fall|fell)(?! asleep| in love)",
            "(your|my|to) (death|doom)|(break|broke|broken) (your|my) neck|too late|boom|splat|r\\.?i\\.?p",
            "good-?bye|bye|quit|quitter|g[ia]ve up");
    private static final Pattern OF_A_WIN = words(
            "(" + PLAYER
                    + "( have|['’]ve)? |^\\W*)(win|won)|winner|victory|victorious|triumph(ant)?|congratulations|well done|success|succeeded",
            "escaped?|got (out|away)|made it|rescued");

    private static Pattern words(String... choices) {
        return Pattern.compile("(?imU)(?<!\\w)(" + String.join("|", choices) + ")(?![\\w'’])");
    }

    /** Of words that point both ways, such as "You escape the fire, and drown.", the last decide. */
    public static Tone of(String text, Optional<Fate> fate) {
        if (fate.isPresent()) {
            return fate.get() == Fate.WON ? WIN : LOSS;
        }
        int order = Integer.compare(lastPlaceOf(OF_A_WIN, text), lastPlaceOf(OF_A_LOSS, text));
        return order == 0 ? UNCLEAR : order > 0 ? WIN : LOSS;
    }

    private static int lastPlaceOf(Pattern words, String text) {
        return words.matcher(text).results().mapToInt(MatchResult::start).max().orElse(-1);
    }
}
