package lamplight.agi.engine;

/** The pointer and its buttons. A click that is over before the game looks is still seen, once. */
public final class Mouse {
    public static final int NO_BUTTON = 0;
    public static final int LEFT = 1;
    public static final int RIGHT = 2;

    // Where the AGI Mouse interpreter puts them.
    private static final int BUTTON_VAR = 27;
    private static final int X_VAR = 28;
    private static final int Y_VAR = 29;

    int x;
    int y;

    private int held;
    private int clicked;
    private boolean wasRead;

    Mouse() {}

    void hold(int button) {
        held = button;
        if (button != NO_BUTTON) {
            clicked = button;
            wasRead = false;
        }
    }

    void storeIn(State state) {
        state.setVar(BUTTON_VAR, held == NO_BUTTON ? clicked : held);
        state.setVar(X_VAR, x);
        state.setVar(Y_VAR, y);
        wasRead = true;
    }

    /** A logic may be waiting for the button to come up, so a click that it has seen cannot last to the cycle's end. */
    void tick() {
        if (wasRead) {
            forgetClick();
        }
    }

    void forgetClick() {
        clicked = NO_BUTTON;
    }

    /** The button counts as up until it is pressed again, or the click that changed the room would act in the next. */
    void letGo() {
        held = NO_BUTTON;
        forgetClick();
    }

    void copyFrom(Mouse other) {
        x = other.x;
        y = other.y;
        held = other.held;
        clicked = other.clicked;
        wasRead = other.wasRead;
    }
}
