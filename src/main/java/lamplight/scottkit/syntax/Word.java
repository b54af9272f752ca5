package lamplight.scottkit.syntax;

import lamplight.text.Range;

/** A name, word, number or text. If it was in quotes, the range leaves them out. */
public record Word(String text, Range range) {}
