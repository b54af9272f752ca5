package lamplight.agi.rooms;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lamplight.text.Wording;

/** Makes a room's name out of an identifier or a piece of prose. It is empty if they say nothing. */
final class ShortName {
    private static final int LONGEST = 44;
    private static final Pattern IDENTIFIER = Pattern.compile("\\S*(?:[._]\\w|\\p{Ll}\\p{Lu})\\S*");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[._]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern PREFIX = Pattern.compile("(?i)r|rm|room|lgc|logic|\\d*");
    private static final Pattern END_OF_SENTENCE = Pattern.compile("(?<!\\b(?:Mr|Mrs|Dr|St))[.;!?]+(?:\\s|$)");

    private ShortName() {}

    /** "Outside bar" for {@code rmOutsideBar} or {@code rm11.outside.bar}. */
    static String ofIdentifier(String identifier) {
        String words = List.of(BETWEEN_WORDS.split(identifier, -1)).stream()
                .dropWhile(word -> PREFIX.matcher(word).matches())
                .collect(joining(" "));
        return Wording.capitalise(words.strip().toLowerCase(Locale.ROOT));
    }

    /** The first sentence, or as much of it as is of use. */
    static String ofProse(String prose) {
        String sentence = END_OF_SENTENCE.split(prose.strip(), 2)[0].replaceAll("\\s+", " ");
        if (IDENTIFIER.matcher(sentence).matches()) {
            return ofIdentifier(sentence);
        }
        if (sentence.length() <= LONGEST) {
            return Wording.capitalise(sentence);
        }
        int space = sentence.lastIndexOf(' ', LONGEST);
        return Wording.capitalise(Wording.excerpt(sentence, space > 0 ? space : LONGEST));
    }
}
