package lamplight.language.parsing;

import java.util.List;
import java.util.Optional;
import lamplight.language.Analysis;
import lamplight.language.Keyword;
import lamplight.text.Anchor;
import lamplight.text.Range;
import lamplight.text.Span;

/** A place where the parser took a word as a keyword. */
public record KeywordUse(Keyword keyword, Range range) {
    /** The one among a block's that a caret touches. */
    public static Optional<Analysis.KeywordAt> at(Span caret, List<KeywordUse> uses, Anchor block) {
        return uses.stream()
                .map(use -> new Analysis.KeywordAt(use.keyword, block.span(use.range)))
                .filter(found -> found.span().touches(caret))
                .findFirst();
    }
}
