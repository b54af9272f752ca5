package lamplight.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Replaces a span's text. */
public record TextEdit(Span span, String replacement) {
    /** Adds a paragraph after the line on which a span ends. */
    public static TextEdit paragraphAfter(Span span, String paragraph) {
        return new TextEdit(span.endOfLine(), "\n\n" + paragraph);
    }

    /** A text after some edits to it. */
    public static String applied(String text, List<TextEdit> edits) {
        StringBuilder edited = new StringBuilder(text);
        lastFirst(edits)
                .forEach(edit -> edited.replace(edit.span().start(), edit.span().end(), edit.replacement()));
        return edited.toString();
    }

    /** A source after those of some edits that are to it. */
    public static Source applied(Source source, List<TextEdit> edits) {
        List<TextEdit> own = edits.stream()
                .filter(edit -> edit.span().origin().equals(source.origin()))
                .toList();
        return new Source(source.origin(), applied(source.text(), own));
    }

    /** The order in which edits can be made without moving one another. Insertions at one place keep their order. */
    public static List<TextEdit> lastFirst(List<TextEdit> edits) {
        List<TextEdit> sorted = new ArrayList<>(edits);
        sorted.sort(Comparator.comparingInt(edit -> edit.span().start()));
        Collections.reverse(sorted);
        return sorted;
    }
}
