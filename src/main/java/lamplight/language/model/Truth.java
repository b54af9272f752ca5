package lamplight.language.model;

/** When something may be true, and when it may be false. In a model, both can hold at once. */
public record Truth(Node yes, Node no) {
    public static final Truth TRUE = new Truth(Node.ALWAYS, Node.NEVER);
    public static final Truth FALSE = new Truth(Node.NEVER, Node.ALWAYS);

    public static Truth of(boolean isTrue) {
        return isTrue ? TRUE : FALSE;
    }

    /** It may go either way, by something that the model does not follow. */
    public static Truth eitherWay(Node reading) {
        return new Truth(reading, reading);
    }

    public Truth not() {
        return new Truth(no, yes);
    }
}
