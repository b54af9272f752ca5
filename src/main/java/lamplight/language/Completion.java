package lamplight.language;

import java.util.Optional;
import lamplight.text.Wording;

/**
 * Something that could be typed.
 *
 * @param kind what it names, or nothing for a keyword
 * @param template what is inserted instead of the word, in which each {@code ${part}} is to be filled in
 */
public record Completion(
        String word, Optional<SymbolKind> kind, String detail, String help, Optional<String> template) {
    public static Completion of(Keyword keyword) {
        return new Completion(keyword.word(), Optional.empty(), keyword.arguments(), keyword.help(), Optional.empty());
    }

    public static Completion of(String word, SymbolKind kind, String description) {
        String help = Wording.capitalise(kind.singular()) + (description.isEmpty() ? "" : ": " + description);
        return new Completion(word, Optional.of(kind), Wording.excerpt(description, 40), help, Optional.empty());
    }

    public static Completion plain(String word, String help) {
        return new Completion(word, Optional.empty(), "", help, Optional.empty());
    }

    public static Completion block(Keyword keyword, String template) {
        return new Completion(
                keyword.word(), Optional.empty(), "… a whole block", keyword.help(), Optional.of(template));
    }

    public Completion withWord(String newWord) {
        return new Completion(newWord, kind, detail, help, template);
    }
}
