package lamplight.language.parsing;

import lamplight.language.Keyword;
import lamplight.text.Range;

/** A place where the parser took a word as a keyword. */
public record KeywordUse(Keyword keyword, Range range) {}
