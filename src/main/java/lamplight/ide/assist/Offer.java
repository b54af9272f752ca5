package lamplight.ide.assist;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.language.Completion;
import lamplight.language.Completions;
import lamplight.text.Span;

/**
 * What completion offers at a caret, made ready in the background.
 *
 * @param all each word before any that it is the start of
 * @param wholeWords the beginnings of offered names that could be names themselves, as {@code boat} in
 *     {@code boat_shed} and {@code cave} in {@code cavern} could
 */
record Offer(int start, List<Completion> all, Set<String> wholeWords) {
    static final Offer NONE = new Offer(0, List.of(), Set.of());

    private static final int SHORTEST_WORD = 3;

    static Offer of(Completions completions, Span caret, Predicate<String> isEnglish) {
        String typed = lowerCase(
                caret.source().span(completions.start(), caret.start()).text());
        Set<String> wholeWords = completions.all().stream()
                .filter(each -> each.kind().isPresent())
                .map(each -> lowerCase(each.word()))
                .filter(name -> !typed.isEmpty() && name.startsWith(typed))
                .flatMap(name -> IntStream.range(typed.length(), name.length())
                        .filter(length -> endsAWord(name, length, isEnglish))
                        .mapToObj(length -> name.substring(0, length)))
                .collect(toSet());
        return new Offer(completions.start(), shorterFirst(completions.all()), wholeWords);
    }

    private static boolean endsAWord(String name, int length, Predicate<String> isEnglish) {
        int start = length;
        while (start > 0 && Character.isLetter(name.charAt(start - 1))) {
            start--;
        }
        return Character.isLetterOrDigit(name.charAt(length - 1))
                && (!Character.isLetter(name.charAt(length))
                        || (length - start >= SHORTEST_WORD && isEnglish.test(name.substring(start, length))));
    }

    /** The language's own order is kept otherwise. */
    private static List<Completion> shorterFirst(List<Completion> completions) {
        Map<String, List<Completion>> waiting = completions.stream().collect(groupingBy(Completion::word));
        List<Completion> ordered = new ArrayList<>();
        for (Completion completion : completions) {
            for (int length = 0; length <= completion.word().length(); length++) {
                ordered.addAll(Objects.requireNonNullElse(
                        waiting.remove(completion.word().substring(0, length)), List.of()));
            }
        }
        return ordered;
    }

    static String lowerCase(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    boolean has(String typed) {
        return all.stream().anyMatch(each -> each.word().equalsIgnoreCase(typed));
    }
}
