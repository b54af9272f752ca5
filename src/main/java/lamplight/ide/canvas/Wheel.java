package lamplight.ide.canvas;

import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.event.MouseWheelEvent;

/** What a wheel, or two fingers on a trackpad, do to a drawing. Java reports a sideways scroll as one with Shift. */
enum Wheel {
    ZOOMS,
    /** As on a Mac, where it is nearly always a trackpad. With Command or Ctrl it still zooms. */
    PANS;

    private static final int PIXELS_A_NOTCH = 16;

    static Wheel ofSystem() {
        return SystemInfo.isMacOS ? PANS : ZOOMS;
    }

    void apply(MouseWheelEvent event, Viewport viewport) {
        double notches = -event.getPreciseWheelRotation();
        boolean wantsZoom = event.isControlDown() || event.isMetaDown();
        if (wantsZoom || (this == ZOOMS && !event.isShiftDown())) {
            viewport.zoom(Math.pow(DrawingCanvas.ZOOM_STEP, notches * 0.6), event.getPoint());
            return;
        }
        int pixels = (int) Math.round(notches * event.getScrollAmount() * UIScale.scale(PIXELS_A_NOTCH));
        viewport.pan(event.isShiftDown() ? pixels : 0, event.isShiftDown() ? 0 : pixels);
    }
}
