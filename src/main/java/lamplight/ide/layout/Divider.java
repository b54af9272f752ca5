package lamplight.ide.layout;

/** The dividers between the parts of the window. Each stands at a proportion of the space that it divides. */
public enum Divider {
    /** Between the left side and the editor. */
    LEFT("split.outline", 0.31),
    WITHIN_LEFT("split.left", 0.5),
    BOTTOM("split.bottom", 0.75),
    /** Between the right side and all the rest. */
    RIGHT("split.right", 0.64),
    WITHIN_RIGHT("split.play", 0.6);

    /** Its name in the settings. */
    public final String key;

    public final double usual;

    Divider(String key, double usual) {
        this.key = key;
        this.usual = usual;
    }
}
