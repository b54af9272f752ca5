package lamplight.language;

import java.util.List;

/**
 * What the outline lists while one of a game's files is open.
 *
 * @param others ways to the rest of the game, if the entries do not cover it
 */
public record FileOutline(List<OutlineEntry> entries, List<OutlineEntry> others) {
    public static final FileOutline EMPTY = new FileOutline(List.of(), List.of());

    public boolean isEmpty() {
        return entries.isEmpty() && others.isEmpty();
    }
}
