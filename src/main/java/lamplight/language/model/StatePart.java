package lamplight.language.model;

/** One thing that can change during play, such as where the lamp is. Two that stand for the same thing are equal. */
public interface StatePart {
    /** The value of a fact that stands for any at all. */
    long ANY_VALUE = Long.MAX_VALUE;

    enum Role {
        /** Where the player is. */
        ROOM,
        /** What the player changes at will, such as the thing in their hand or the last command's verb. */
        FLEETING,
        OTHER
    }

    default Role role() {
        return Role.OTHER;
    }

    /** Its exact value. */
    long valueIn(ModelledState state);

    /** The value that the model has for an exact one. A model may have one for many, such as all large numbers. */
    default long modelled(long value) {
        return value;
    }

    /** In the author's terms, such as "the bread". */
    String name();

    /** That it has a value, such as "the bread is carried". */
    String describe(long value);

    /** That it can never have a value, such as "nothing can bring back the bread". */
    String describeLoss(long value);
}
