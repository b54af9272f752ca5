package lamplight.web.browser;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;

/**
 * Keeps the second half of a double tap or a double click from pressing what the first half brought under the pointer.
 * Presses elsewhere, and the keyboard, are never held up.
 */
final class DoubleTaps {
    private static final int MILLISECONDS = 500;
    private static final int FINGER_PIXELS = 40;
    private static final int MOUSE_PIXELS = 2;

    private interface Press extends Event {
        @JSProperty
        double getClientX();

        @JSProperty
        double getClientY();

        @JSProperty("timeStamp")
        double getTime();

        /** How many clicks in a row the browser has counted, which is none for the keyboard. */
        @JSProperty
        int getDetail();

        @JSProperty
        String getPointerType();
    }

    private @Nullable Press lastClick;
    private boolean hasPageChanged;
    private boolean isAtSameSpot;

    DoubleTaps() {
        listen("pointerdown", this::notePlace);
        listen("mousedown", this::stopIfSecond);
        listen("click", this::click);
        listen("keydown", key -> lastClick = null);
    }

    private static void listen(String type, EventListener<Press> listener) {
        Dom.root().addEventListener(type, listener, true);
    }

    /** Says that the latest click has changed what is under the pointer. */
    void ignoreSecond() {
        hasPageChanged = true;
    }

    /** Not every browser counts the taps of a finger. */
    private void notePlace(Press press) {
        int reach = press.getPointerType().equals("mouse") ? MOUSE_PIXELS : FINGER_PIXELS;
        isAtSameSpot = lastClick != null
                && press.getTime() - lastClick.getTime() < MILLISECONDS
                && Math.abs(press.getClientX() - lastClick.getClientX()) <= reach
                && Math.abs(press.getClientY() - lastClick.getClientY()) <= reach;
    }

    private boolean stopIfSecond(Press press) {
        boolean isSecond = lastClick != null && hasPageChanged && (isAtSameSpot || press.getDetail() > 1);
        if (isSecond) {
            press.preventDefault();
            press.stopPropagation();
        }
        return isSecond;
    }

    private void click(Press press) {
        if (press.getDetail() > 0 && !stopIfSecond(press)) {
            lastClick = press;
            hasPageChanged = false;
        }
        isAtSameSpot = false;
    }
}
