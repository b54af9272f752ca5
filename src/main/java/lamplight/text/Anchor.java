package lamplight.text;

/** Where a block starts in a source. It turns the block's ranges into spans. */
public record Anchor(Source source, int offset) {
    public Span span(Range range) {
        return new Span(source, offset + range.start(), offset + range.end());
    }
}
