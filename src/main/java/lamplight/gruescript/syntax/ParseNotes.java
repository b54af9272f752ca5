package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Diagnostics;
import lamplight.language.Keyword;
import lamplight.language.parsing.Fault;
import lamplight.language.parsing.KeywordUse;
import lamplight.text.Characters;

/** What the parsers of one block write down, besides its tree. */
final class ParseNotes {
    final List<Fault> faults = new ArrayList<>();
    final List<KeywordUse> keywords = new ArrayList<>();
    final List<String> unparsedWords = new ArrayList<>();
    Optional<Fault> obstacle = Optional.empty();

    void report(Fault fault) {
        if (!isFull()) {
            faults.add(fault);
        }
    }

    boolean isFull() {
        return faults.size() >= Diagnostics.MOST_OF_A_SEVERITY;
    }

    /** Reports a fault that keeps the game from running. */
    void obstruct(Fault fault) {
        report(fault);
        if (obstacle.isEmpty()) {
            obstacle = Optional.of(fault);
        }
    }

    void keyword(Keyword keyword, Slice word) {
        keywords.add(new KeywordUse(keyword, word.range()));
    }

    void stray(Slice text) {
        if (!isFull()) {
            unparsedWords.addAll(namesIn(text.text()));
        }
    }

    /** The runs of letters, digits and underscores in a text. */
    static List<String> namesIn(String text) {
        List<String> names = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || !Characters.isNamePart(text.charAt(at))) {
                if (at > start) {
                    names.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        return names;
    }
}
