package lamplight.text;

/** A stretch of a source. An empty one is a position, such as the caret's. */
public record Span(Source source, int start, int end) {
    public Origin origin() {
        return source.origin();
    }

    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.lineOf(start);
    }

    public int column() {
        return source.text().codePointCount(source.startOfLine(start), start) + 1;
    }

    /** Whether the other span starts within this one or at its very end, as a caret just after a word does. */
    public boolean touches(Span other) {
        return start <= other.start && other.start <= end && origin().equals(other.origin());
    }

    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    /** Such as "cave.sck:12". */
    public String place() {
        return origin().fileName() + ":" + line();
    }

    /** The line on which it starts, without its indent. */
    public String lineText() {
        return source.span(source.startOfLine(start), source.endOfLine(start))
                .text()
                .strip();
    }

    public Span endOfLine() {
        return source.at(source.endOfLine(end));
    }

    @Override
    public String toString() {
        return origin() + ":" + line() + ":" + column();
    }
}
