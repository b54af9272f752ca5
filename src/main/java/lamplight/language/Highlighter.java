package lamplight.language;

/** Colours source a line at a time. It is a lexer only, and quick enough for the event thread. */
public interface Highlighter {
    /** The state before a file's first line. */
    int START = 0;

    enum Style {
        PLAIN,
        COMMENT,
        BLOCK,
        KEYWORD,
        CONDITION,
        COMMAND,
        DEFINITION,
        TEXT,
        NUMBER,
        REFERENCE,
        MARKUP,
        PUNCTUATION
    }

    /** Takes a line's styled stretches, from left to right. What lies between them is plain. */
    interface Sink {
        void accept(int start, int end, Style style);
    }

    /** Styles a line, given the state after the line above, and returns the state after it, which is not negative. */
    int highlight(String line, int state, Sink sink);
}
