package lamplight.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Writes rooms and exits into a game's source, in the style that the source already has. */
public interface MapEditor {
    /** The directions that the language has words for. */
    List<String> directions();

    /** Gives a room an exit, in place of any that it has in that direction. */
    TextEdit exit(String owner, String direction, String leadsTo);

    /** Declares a room after another, with exits given as destinations by direction. */
    TextEdit newRoom(String name, String after, Map<String, String> exits);

    boolean hasExit(String room, String direction);

    /** Joins two rooms: both ways, unless the way back is taken. */
    default List<TextEdit> connect(String room, String direction, String destination) {
        List<TextEdit> edits = new ArrayList<>(List.of(exit(room, direction, destination)));
        Compass.wayBack(direction)
                .filter(back -> !hasExit(destination, back))
                .ifPresent(back -> edits.add(exit(destination, back, room)));
        return edits;
    }

    /** Declares a new room, joined both ways to an existing one. */
    default List<TextEdit> extend(String room, String direction, String name) {
        Map<String, String> wayBack =
                Compass.wayBack(direction).map(back -> Map.of(back, room)).orElse(Map.of());
        return List.of(exit(room, direction, name), newRoom(name, room, wayBack));
    }

    /** The hint for an exit that has no way back, with the fix that adds one, if that direction is free. */
    default Optional<Diagnostic> oneWayHint(Span where, String room, String direction, String destination) {
        return Compass.wayBack(direction)
                .filter(back -> !hasExit(destination, back))
                .map(back -> Diagnostic.hint(
                                where, "This exit is one-way: " + Wording.quote(destination) + " has none back.")
                        .withFix("Add the way back, " + back, exit(destination, back, room)));
    }
}
