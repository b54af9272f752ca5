package lamplight.playtest.ending;

/**
 * That a behaviour had some effect in a turn.
 *
 * @param isWhole false if it then stopped at a condition
 */
public record Firing(int behaviour, boolean isWhole) {}
