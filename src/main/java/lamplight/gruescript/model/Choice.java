package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/**
 * Whether the player could still avoid all that a command has done so far, by not giving it. Until then, a test that a
 * thing is held only lets the player do something, and what else might be held does not matter.
 */
final class Choice {
    private final List<Node> failures = new ArrayList<>();
    private boolean isOpen;
    private boolean isNegated;

    Choice(boolean isOpen) {
        this.isOpen = isOpen;
    }

    boolean isOpen() {
        return isOpen && !isNegated;
    }

    void end() {
        isOpen = false;
    }

    /** Says whether the instruction that is being followed is negated, and so wants a thing not to be held. */
    void setNegated(boolean negated) {
        isNegated = negated;
    }

    Truth relyOn(Truth isHeld) {
        failures.add(isHeld.no());
        return isHeld;
    }

    /** When the tests that were relied on fail. It matters to a player who wants the command for something else. */
    List<Node> failures() {
        return failures;
    }
}
