package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Set;
import lamplight.text.Range;

/**
 * Lines at the end of a block that look like a room or a thing of their own, whose first line is missing.
 *
 * @param kinds which of the two they could describe
 * @param isClear whether they look so even if the game lacks no name
 * @param exits the rooms that they lead to
 */
public record DetachedLines(Range firstWord, Set<BlockKind> kinds, Sign sign, boolean isClear, List<String> exits) {
    /** From the weakest. */
    public enum Sign {
        AFTER_BLANK_LINE,
        /** One says again what its block can say only once, such as where a thing starts. */
        REPEATED,
        /** One cannot be in its block at all. */
        MISPLACED
    }
}
