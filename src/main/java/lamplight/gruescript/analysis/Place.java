package lamplight.gruescript.analysis;

import lamplight.text.Span;

/** A mention, and the block that it is in. */
record Place(Mention mention, Declaration block) {
    Span span() {
        return block.anchor().span(mention.range());
    }

    boolean isInFirstLine() {
        return mention.range().start() < block.head().range().end();
    }
}
