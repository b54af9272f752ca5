package lamplight.ide.editor;

/**
 * Where the author is in a text.
 *
 * @param anchor the other end of the selection
 * @param top an offset in the first row that is in view
 * @param down how far the view is scrolled past the top of that row, in pixels
 * @param left how far the view is scrolled sideways, in pixels
 */
public record ViewPosition(int caret, int anchor, int top, int down, int left) {}
