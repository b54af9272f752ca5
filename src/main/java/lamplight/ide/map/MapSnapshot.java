package lamplight.ide.map;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.MapEditor;
import lamplight.language.WorldMap;
import lamplight.map.Drawing;
import lamplight.map.MapDrawer;
import lamplight.map.RoomSpot;

/**
 * The map of one version of a game.
 *
 * @param directions those in which exits can be written
 */
record MapSnapshot(WorldMap map, Drawing<RoomSpot> drawing, List<String> directions, long errors) {
    private static final WorldMap NOWHERE = new WorldMap(List.of(), List.of());

    static final MapSnapshot EMPTY = new MapSnapshot(NOWHERE, MapDrawer.draw(NOWHERE), List.of(), 0);

    static MapSnapshot of(Analysis analysis) {
        WorldMap map = analysis.worldMap();
        return new MapSnapshot(
                map,
                MapDrawer.draw(map),
                analysis.mapEditor().map(MapEditor::directions).orElse(List.of()),
                analysis.diagnostics().stream().filter(Diagnostic::isError).count());
    }

    /** New errors that take rooms or exits away mean that the text is mid-edit, and the last picture is the better one. */
    boolean isWorseThan(MapSnapshot last) {
        return errors > last.errors && size() < last.size();
    }

    /** The number of rooms that are declared, and of the exits that lead to them. */
    private long size() {
        Set<String> declared = map.rooms().stream()
                .filter(room -> !room.is(WorldMap.Trait.MISSING))
                .map(WorldMap.Room::id)
                .collect(toSet());
        return declared.size()
                + map.exits().stream()
                        .filter(exit -> declared.contains(exit.to()))
                        .count();
    }
}
