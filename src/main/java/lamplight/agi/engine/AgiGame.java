package lamplight.agi.engine;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import lamplight.agi.model.Resources;
import lamplight.language.play.Game;
import lamplight.text.Span;

/**
 * A game that is ready to run.
 *
 * @param listings what is known of each logic that has source
 */
public record AgiGame(Resources resources, Map<Integer, Listing> listings) implements Game {
    /** The names that a logic gives to vars and flags, and where each of its instructions is written. */
    public record Listing(Map<Integer, String> vars, Map<Integer, String> flags, NavigableMap<Integer, Span> lines) {}

    /** What the map and the state panel call the room of a logic. */
    public static String roomName(int number) {
        return "room " + number;
    }

    public Machine start(long seed) {
        return new Machine(this, new MachineParts(resources, seed));
    }

    Optional<Span> sourceOf(int logic, int offset) {
        return Optional.ofNullable(listings.get(logic))
                .map(listing -> listing.lines().floorEntry(offset))
                .map(Map.Entry::getValue);
    }

    @Override
    public Optional<Folder> folder() {
        return Optional.of(new GameFolder(resources));
    }
}
