package lamplight.gruescript.syntax;

import lamplight.text.Range;

/** The text that ends a line. */
public record Prose(Value value, Range range) {}
