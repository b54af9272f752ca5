package lamplight.language;

import lamplight.text.Span;

/** A declaration, as the outline lists it and the editor folds it. */
public record OutlineEntry(SymbolKind kind, String label, String detail, Span head, Span whole) {}
