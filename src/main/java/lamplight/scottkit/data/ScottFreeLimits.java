package lamplight.scottkit.data;

/** The sizes past which ScottFree crashes, or reads something other than what was written. */
public final class ScottFreeLimits {
    /** The letters that it keeps of each typed word. */
    public static final int TYPED_WORD = 9;

    /** The bytes of a text that it prints as a message, which an item's is in the inventory. */
    public static final int MESSAGE = 511;

    /** The bytes of any text. */
    public static final int TEXT = 1023;

    /** The bytes between two spaces in a message. */
    public static final int UNBROKEN_WORD = 79;

    /** An argument is stored as 20 times its value, in 16 bits. */
    public static final int ARGUMENT = 3276;

    /** An item's room is kept in a byte, and 255 means carried. */
    public static final int ROOMS = 254;

    private ScottFreeLimits() {}
}
