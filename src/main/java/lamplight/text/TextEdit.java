package lamplight.text;

import java.util.Comparator;
import java.util.List;

/** Replaces a span's text. */
public record TextEdit(Span span, String replacement) {
    /** Adds a paragraph after the line on which a span ends. */
    public static TextEdit paragraphAfter(Span span, String paragraph) {
        return new TextEdit(span.endOfLine(), "\n\n" + paragraph);
    }

    /** The order in which edits can be made without moving one another. */
    public static List<TextEdit> lastFirst(List<TextEdit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().start()))
                .toList();
    }
}
