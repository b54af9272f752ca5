package lamplight.gruescript.syntax;

import lamplight.text.Range;

public record Word(String text, Range range) {}
