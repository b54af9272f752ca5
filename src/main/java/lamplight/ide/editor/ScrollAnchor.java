package lamplight.ide.editor;

import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/** Keeps the same text in view when a change of width, or of wrapping, changes how many rows are above it. */
final class ScrollAnchor {
    /** Whatever decides where the lines break. */
    private record Wrapping(int width, boolean wraps, Font font) {}

    private final CodeArea area;
    private final JViewport viewport;
    private Wrapping wrapping;
    private int offset;
    private int belowTop;
    private boolean hasBeenShown;
    private boolean isRestoring;

    private ScrollAnchor(CodeArea area, JViewport viewport) {
        this.area = area;
        this.viewport = viewport;
        wrapping = wrapping();
    }

    static void install(CodeArea area, JViewport viewport) {
        ScrollAnchor anchor = new ScrollAnchor(area, viewport);
        viewport.addChangeListener(event -> anchor.follow());
        area.addCaretListener(event -> SwingUtilities.invokeLater(anchor::follow));
    }

    private Wrapping wrapping() {
        return new Wrapping(area.getLineWrap() ? area.getWidth() : 0, area.getLineWrap(), area.getFont());
    }

    private void follow() {
        if (isRestoring || !area.isShowing()) {
            return;
        }
        // Until it is first shown, there is nothing in view to keep.
        if (!hasBeenShown || wrapping.equals(wrapping())) {
            hasBeenShown = area.getWidth() > 0;
            wrapping = wrapping();
            note();
        } else {
            isRestoring = true;
            SwingUtilities.invokeLater(this::restore);
        }
    }

    /** It holds on to the caret if that is in view, and otherwise to the first row. */
    private void note() {
        Rectangle view = viewport.getViewRect();
        boolean showsCaret = area.boundsOf(area.getCaretPosition())
                .filter(caret -> caret.y >= view.y && caret.y < view.getMaxY())
                .isPresent();
        offset = showsCaret && view.y > 0 ? area.getCaretPosition() : area.viewToModel2D(view.getLocation());
        belowTop = area.boundsOf(area.within(offset)).map(row -> row.y - view.y).orElse(0);
    }

    private void restore() {
        viewport.getParent().validate();
        wrapping = wrapping();
        int height = viewport.getHeight();
        area.boundsOf(area.within(offset)).ifPresent(row -> {
            int top = row.y - Math.min(belowTop, height - row.height);
            int lowest = Math.max(0, area.getHeight() - height);
            viewport.setViewPosition(new Point(
                    area.getLineWrap() ? 0 : viewport.getViewPosition().x, Math.max(0, Math.min(top, lowest))));
        });
        isRestoring = false;
    }
}
