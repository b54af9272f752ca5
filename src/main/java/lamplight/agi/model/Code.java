package lamplight.agi.model;

/** The bytes of a logic's code that are not actions or tests. */
public final class Code {
    public static final int IF = 0xFF;
    public static final int JUMP = 0xFE;
    public static final int NOT = 0xFD;
    public static final int OR = 0xFC;

    private Code() {}
}
