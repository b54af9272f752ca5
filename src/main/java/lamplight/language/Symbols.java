package lamplight.language;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Answers an editor's questions about the names in a game. */
public final class Symbols {
    private final Analysis analysis;
    private final List<Occurrence> occurrences;

    public Symbols(Analysis analysis) {
        this.analysis = analysis;
        this.occurrences = analysis.occurrences();
    }

    public boolean isOf(Analysis other) {
        return analysis.equals(other);
    }

    /** The name that a caret is in or just after. */
    public Optional<Occurrence> at(Span caret) {
        return occurrences.stream()
                .filter(occurrence -> occurrence.span().touches(caret))
                .max(Comparator.comparingInt(occurrence -> occurrence.span().start()));
    }

    public List<Occurrence> of(Symbol symbol) {
        return occurrences.stream()
                .filter(occurrence -> occurrence.symbol().equals(symbol))
                .sorted(Comparator.comparing(
                                (Occurrence each) -> each.span().origin().path())
                        .thenComparingInt(each -> each.span().start()))
                .toList();
    }

    public Optional<Span> definitionOf(Symbol symbol) {
        return of(symbol).stream()
                .filter(Occurrence::isDefinition)
                .map(Occurrence::span)
                .findFirst();
    }

    /** What the symbol's declaration says of it, or else the line that defines it. */
    public String describe(Symbol symbol) {
        return definitionOf(symbol)
                .map(definition -> analysis.outline().stream()
                        .filter(entry -> entry.head().touches(definition)
                                && !entry.detail().isEmpty())
                        .map(OutlineEntry::detail)
                        .findFirst()
                        .orElseGet(definition::lineText))
                .orElse("");
    }

    /** Why a symbol cannot take a new name, if it cannot. */
    public Optional<String> objectionToName(Symbol symbol, String name, Language language) {
        Source declaring = definitionOf(symbol).map(Span::source).orElse(analysis.mainSource());
        if (!language.isNameIn(declaring, name)) {
            return Optional.of(Wording.quote(name) + " cannot be a name in " + language.name() + ".");
        }
        return occurrences.stream()
                .map(Occurrence::symbol)
                .filter(other -> other.name().equals(name) && !other.equals(symbol))
                .filter(other -> language.sharesNames(other.kind(), symbol.kind()))
                .findFirst()
                .map(other ->
                        "There is already " + Wording.withArticle(other.kind().singular()) + " with that name.");
    }

    public List<TextEdit> rename(Symbol symbol, String name) {
        return of(symbol).stream()
                .map(Occurrence::span)
                .distinct()
                .map(span -> new TextEdit(span, inCaseOf(span.text(), symbol.name(), name)))
                .toList();
    }

    /** A name that is written with other capitals than its own asks for them, as {@code $Fruit} does. */
    public static String inCaseOf(String written, String oldName, String newName) {
        if (written.equals(oldName) || !written.equalsIgnoreCase(oldName)) {
            return newName;
        }
        boolean shouted = written.length() > 1 && written.equals(written.toUpperCase(Locale.ROOT));
        return shouted ? newName.toUpperCase(Locale.ROOT) : Wording.capitalise(newName);
    }
}
