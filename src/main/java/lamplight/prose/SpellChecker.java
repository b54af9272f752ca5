package lamplight.prose;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.language.Analysis;
import lamplight.language.prose.GameProse;

/** Checks games' prose. It reads a dictionary when that is first wanted, and belongs to one thread at a time. */
public final class SpellChecker {
    /** A game in another language would have no end of them. */
    public static final int MOST_MISSPELLINGS = 5000;

    private final Map<String, Dictionary> dictionaries = new HashMap<>();

    public SpellingReport check(Analysis game, WordList list) {
        Spelling spelling = list.spelling()
                .orElseGet(() -> Spelling.usualFor(game.publication()
                        .map(page -> page.details().language())
                        .orElse("en")));
        GameProse prose = spelling == Spelling.OFF ? new GameProse(List.of(), Set.of()) : game.prose();
        KnownWords known = new KnownWords(
                spelling.dictionaries().stream()
                        .map(name -> dictionaries.computeIfAbsent(name, Dictionary::new))
                        .toList(),
                list.words(),
                prose.names());
        List<ProseWord> misspelt = prose.passages().stream()
                .flatMap(passage -> ProseWord.allIn(passage).stream().filter(word -> !known.has(word, passage.role())))
                .limit(MOST_MISSPELLINGS)
                .toList();
        return new SpellingReport(spelling, list, misspelt, known);
    }
}
