package lamplight.language.model;

import java.util.List;

/**
 * Something that may come true: it does once enough of its inputs have. One that needs none of its inputs is always
 * true, and lists them only to say that the real game reads them.
 */
public sealed class Node permits Fact, Move {
    public static final Node ALWAYS = new Node(0, List.of());
    public static final Node NEVER = new Node(1, List.of());

    /** True if the dice fall well. */
    public static final Node DICE = new Node(0, List.of());

    /** True, but a plan uses it only if nothing else will do. It stands in for what real play all but never allows. */
    public static final Node LAST_RESORT = new Node(0, List.of());

    private final int needed;
    private final List<Node> inputs;

    Node(int needed, List<Node> inputs) {
        this.needed = needed;
        this.inputs = inputs;
    }

    public int needed() {
        return needed;
    }

    public List<Node> inputs() {
        return inputs;
    }

    public boolean isNever() {
        return equals(NEVER);
    }

    public boolean isAlways() {
        return equals(ALWAYS);
    }
}
