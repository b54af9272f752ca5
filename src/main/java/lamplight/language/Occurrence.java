package lamplight.language;

import lamplight.text.Span;

/** A place where a symbol's name is written. */
public record Occurrence(Symbol symbol, Span span, boolean isDefinition) {}
