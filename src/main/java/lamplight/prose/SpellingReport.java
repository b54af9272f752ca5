package lamplight.prose;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lamplight.language.Diagnostic;
import lamplight.language.QuickFix;
import lamplight.language.Severity;
import lamplight.text.Span;
import lamplight.text.Wording;

/** The misspelt words in one version of a game. Any thread may read it. */
public final class SpellingReport {
    private static final int MOST_WITH_SUGGESTIONS = 200;

    private final Spelling spelling;
    private final WordList wordList;
    private final List<ProseWord> misspelt;
    private final KnownWords known;
    private final Map<String, List<String>> suggestions = new ConcurrentHashMap<>();

    SpellingReport(Spelling spelling, WordList wordList, List<ProseWord> misspelt, KnownWords known) {
        this.spelling = spelling;
        this.wordList = wordList;
        this.misspelt = misspelt;
        this.known = known;
    }

    public Spelling spelling() {
        return spelling;
    }

    public WordList wordList() {
        return wordList;
    }

    /** In the order of the text. */
    public List<ProseWord> misspelt() {
        return misspelt;
    }

    /** The one that a caret is in or just after, if the caret is in the text that was checked. */
    public Optional<ProseWord> at(Span caret) {
        return misspelt.stream()
                .filter(word ->
                        word.span().touches(caret) && word.span().source().equals(caret.source()))
                .findFirst();
    }

    /** A word as a hint, with its suggestions as fixes. Looking for those is too slow for the event thread. */
    public Diagnostic explain(ProseWord word) {
        return hint(word, suggestions.computeIfAbsent(word.text(), known::suggestionsFor));
    }

    /** All of them as hints, with suggestions for as many as that is worth the wait for. */
    public List<Diagnostic> hints() {
        Set<String> first = misspelt.stream()
                .map(ProseWord::text)
                .distinct()
                .limit(MOST_WITH_SUGGESTIONS)
                .collect(toSet());
        return misspelt.stream()
                .map(word -> first.contains(word.text()) ? explain(word) : hint(word, List.of()))
                .toList();
    }

    private Diagnostic hint(ProseWord word, List<String> others) {
        String dictionary = spelling == Spelling.EITHER ? "the dictionary" : "the " + spelling.title() + " dictionary";
        String message = Wording.quote(word.text()) + " is not in " + dictionary + ".";
        if (!others.isEmpty()) {
            message += " Did you mean "
                    + Wording.list(others.stream().limit(3).map(Wording::quote).toList(), "or") + "?";
        }
        List<QuickFix> fixes = others.stream()
                .flatMap(other ->
                        word
                                .changeTo(other)
                                .map(edit -> new QuickFix("Change to " + Wording.quote(other), edit))
                                .stream())
                .toList();
        return new Diagnostic(Severity.HINT, word.span(), message, fixes);
    }
}
