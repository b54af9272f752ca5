package lamplight.gruescript.syntax;

import java.util.Arrays;
import java.util.List;
import lamplight.text.Characters;
import lamplight.text.ImageTags;
import lamplight.text.Range;

/** A logical line: continued lines joined, the comment gone and white space collapsed. It remembers its offsets. */
public final class Line {
    private final StringBuilder collected = new StringBuilder();
    private final int base;
    private final String text;
    private int[] offsets = new int[64];
    private int next;
    private int comment = -1;

    /** Reads the line that starts at an offset. Its ranges count from the base. */
    public Line(String source, int start, int base) {
        this.base = base;
        read(source, start);
        text = collected.toString();
    }

    private void read(String source, int start) {
        int blank = -1;
        int at = start;
        for (; at < source.length() && source.charAt(at) != '\n'; at++) {
            char c = source.charAt(at);
            if (c == '#' && comment < 0) {
                comment = at;
            }
            if (c == '\\' && source.startsWith("\n", at + 1)) {
                at++;
            } else if (Characters.isBlank(c)) {
                blank = blank < 0 ? at : blank;
            } else if (comment < 0) {
                if (blank >= 0 && collected.length() > 0) {
                    add(' ', blank);
                }
                blank = -1;
                add(c, at);
            }
        }
        next = at + 1;
    }

    private void add(char c, int offset) {
        if (collected.length() == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * offsets.length);
        }
        offsets[collected.length()] = offset - base;
        collected.append(c);
    }

    public String text() {
        return text;
    }

    /** Where the next line starts, which is one past the end of the source if this line has no line break. */
    public int next() {
        return next;
    }

    /** Where in the source its comment starts, or -1. */
    int comment() {
        return comment;
    }

    public String firstWord() {
        int space = text.indexOf(' ');
        return space < 0 ? text : text.substring(0, space);
    }

    /** Where a stretch of this line's text is in its block. */
    public Range range(int from, int to) {
        if (from >= to) {
            int position = from == 0 ? 0 : offsets[from - 1] + 1;
            return new Range(position, position);
        }
        return new Range(offsets[from], offsets[to - 1] + 1);
    }

    /** The address of each picture that it shows. */
    public List<Word> pictures() {
        return ImageTags.sourcesIn(text).stream()
                .map(found -> new Slice(this, found.start(), found.end()).word())
                .toList();
    }

    Slice whole() {
        return new Slice(this, 0, text.length());
    }
}
