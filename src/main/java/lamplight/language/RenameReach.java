package lamplight.language;

import java.util.List;
import java.util.Map;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/**
 * What a new name means for a game beyond the places where its language writes the old one.
 *
 * @param edits in its scripts and its style sheet, and wherever a moved file is named
 * @param movedFiles each picture's new path by its old one, both from the game's folder
 * @param unfollowed the places that may mean the symbol, and are left as they are
 */
public record RenameReach(List<TextEdit> edits, Map<String, String> movedFiles, List<Span> unfollowed) {
    public static final RenameReach NOTHING = new RenameReach(List.of(), Map.of(), List.of());
}
