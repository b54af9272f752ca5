package lamplight.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable snapshot of one file's text. Its lines end in {@code \n}, whatever the file uses. */
public final class Source {
    private final Origin origin;
    private final String text;
    private final int[] lineStarts;

    public Source(Origin origin, String text) {
        this.origin = origin;
        this.text = text;
        this.lineStarts = findLineStarts(text);
    }

    private static int[] findLineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
        return starts.build().toArray();
    }

    public Origin origin() {
        return origin;
    }

    public String text() {
        return text;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    public Span at(int offset) {
        return span(offset, offset);
    }

    /** The line that holds an offset, counting from 1. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int startOfLine(int offset) {
        return lineStarts[lineOf(offset) - 1];
    }

    public int endOfLine(int offset) {
        return Characters.endOfLine(text, offset);
    }

    /** Whether the line above the one that holds an offset is empty. */
    public boolean followsEmptyLine(int offset) {
        return text.startsWith("\n\n", startOfLine(offset) - 2);
    }

    /** The blanks that begin the line that holds an offset. */
    public String indentAt(int offset) {
        int start = startOfLine(offset);
        return text.substring(start, Characters.skipBlanks(text, start));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that && origin.equals(that.origin) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return 31 * origin.hashCode() + text.length();
    }

    @Override
    public String toString() {
        return origin.toString();
    }
}
