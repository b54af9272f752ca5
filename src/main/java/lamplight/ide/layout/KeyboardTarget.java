package lamplight.ide.layout;

/** A panel that knows where in it the keyboard should go. In any other, it goes to the first control. */
public interface KeyboardTarget {
    /** Returns false if there is no such place at present. */
    boolean takeFocus();
}
