package lamplight.language.model;

/** A part that the game reads, but whose values the model does not tell apart. */
public interface UnfollowedPart extends StatePart {
    @Override
    default long modelled(long value) {
        return 0;
    }

    @Override
    default String describe(long value) {
        return name() + " has changed";
    }

    @Override
    default String describeLoss(long value) {
        return "nothing can put back " + name();
    }
}
