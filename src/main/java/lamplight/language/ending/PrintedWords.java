package lamplight.language.ending;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.play.Gist;
import lamplight.text.NearWords;

/** The words of some lines that a game once printed, which are a clue to the block that printed them. */
final class PrintedWords {
    private static final Pattern WORD = Pattern.compile("(?U)\\w+");
    private static final Pattern MARKUP = Pattern.compile("<[^<>]*>|\\{[^{}]*}|&#?\\w+;");
    private static final int SHORTEST_TELLING_WORD = 4;

    private final Set<String> words;

    PrintedWords(List<String> lines) {
        words = wordsIn(String.join(" ", lines)).collect(toSet());
    }

    private static Stream<String> wordsIn(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
    }

    private static Stream<String> wordsOf(Gist block) {
        return block.texts().stream()
                .flatMap(text -> wordsIn(MARKUP.matcher(text).replaceAll(" ")))
                .distinct();
    }

    /** How many of a block's words are among these. */
    long sharedWith(Gist block) {
        return wordsOf(block).filter(words::contains).count();
    }

    /** How many of a block's words are not among these. */
    long missingFor(Gist block) {
        return wordsOf(block).filter(word -> !words.contains(word)).count();
    }

    /** Whether four fifths of a block's words are among these, which allows for a small edit since. */
    boolean couldBeFrom(Gist block) {
        return sharedWith(block) >= 4 * missingFor(block);
    }

    boolean include(PrintedWords others) {
        return words.containsAll(others.words);
    }

    /** Whether half of the longer words, or more, have no near match among some others. */
    boolean areMostlyGoneFrom(PrintedWords later) {
        List<String> telling = words.stream()
                .filter(word -> word.length() >= SHORTEST_TELLING_WORD)
                .toList();
        long kept = telling.stream()
                .filter(word -> later.words.contains(word)
                        || NearWords.closest(word, later.words).isPresent())
                .count();
        return !telling.isEmpty() && 2 * kept <= telling.size();
    }
}
