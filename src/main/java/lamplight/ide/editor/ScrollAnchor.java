package lamplight.ide.editor;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;

/** Keeps the same text in view when the editor changes its size, or its lines are wrapped in another way. */
final class ScrollAnchor {
    private record Fit(Dimension size, boolean wraps, Font font) {}

    private final CodeArea area;
    private final JViewport viewport;
    private Optional<Fit> noted = Optional.empty();
    private int offset;
    private int belowTop;
    private boolean wasAtTop;
    private boolean isRestoring;

    ScrollAnchor(CodeArea area, JViewport viewport) {
        this.area = area;
        this.viewport = viewport;
        viewport.addChangeListener(event -> follow());
        area.addCaretListener(event -> SwingUtilities.invokeLater(this::follow));
    }

    private Fit fit() {
        return new Fit(viewport.getSize(), area.getLineWrap(), area.getFont());
    }

    private void follow() {
        if (isRestoring || area.getWidth() <= 0) {
            return;
        }
        if (noted.map(fit()::equals).orElse(true)) {
            note();
        } else {
            isRestoring = true;
            SwingUtilities.invokeLater(this::restore);
        }
    }

    /** Takes what is in view now for what is to be kept: the caret if that is in view, and otherwise the first row. */
    void note() {
        noted = Optional.of(fit());
        Rectangle view = viewport.getViewRect();
        boolean showsCaret = area.boundsOf(area.getCaretPosition())
                .filter(caret -> caret.y >= view.y && caret.y < view.getMaxY())
                .isPresent();
        wasAtTop = view.y == 0;
        offset = showsCaret ? area.getCaretPosition() : area.viewToModel2D(view.getLocation());
        belowTop = area.boundsOf(area.within(offset)).map(row -> row.y - view.y).orElse(0);
    }

    private void restore() {
        viewport.getParent().validate();
        noted = Optional.of(fit());
        int height = viewport.getHeight();
        area.boundsOf(area.within(offset)).ifPresent(row -> {
            int top = row.y - Math.min(wasAtTop ? row.y : belowTop, height - row.height);
            int lowest = Math.max(0, area.getHeight() - height);
            viewport.setViewPosition(new Point(
                    area.getLineWrap() ? 0 : viewport.getViewPosition().x, Math.max(0, Math.min(top, lowest))));
        });
        area.followRows();
        isRestoring = false;
    }
}
