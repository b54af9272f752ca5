package lamplight.language.model;

import java.util.ArrayList;

/** That a part of the state has a value. Its inputs are the ways in which it can get it. */
public final class Fact extends Node {
    private final StatePart part;
    private final long value;

    Fact(StatePart part, long value) {
        super(1, new ArrayList<>());
        this.part = part;
        this.value = value;
    }

    public StatePart part() {
        return part;
    }

    public long value() {
        return value;
    }

    public boolean is(StatePart.Role role) {
        return part.role() == role;
    }

    /** Whether it says that the player has a thing. */
    public boolean isCarrying() {
        return part instanceof PlacePart place && place.meansCarried(value);
    }

    /** In the author's terms, which also tell it from the other facts, in this version of the game and the next. */
    public String describe() {
        return part.describe(value);
    }
}
