package lamplight.language;

import java.util.List;
import java.util.Optional;
import lamplight.text.Span;

/** A declaration, as the outline lists it and the editor folds it. */
public record OutlineEntry(SymbolKind kind, String label, String detail, Span head, Span whole) {
    /** The declaration that a place is in. */
    public static Optional<OutlineEntry> around(Span place, List<OutlineEntry> outline) {
        return outline.stream().filter(entry -> entry.whole().touches(place)).findFirst();
    }
}
