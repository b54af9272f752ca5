package lamplight.ide.workspace;

import lamplight.text.Span;

/** Takes the author to a place in the source. */
public interface Navigator {
    /** Opens the file if need be, selects the span, and moves the focus there. */
    void show(Span span);

    /** The same, but the focus stays where it is. */
    void reveal(Span span);
}
