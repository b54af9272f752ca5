package lamplight.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.WorldMap;

/** Where each room of a map stands. The same map always gets the same layout. */
public final class Layout {

    private final WorldMap map;
    private final List<Link> links;
    private final Cell[] cells;

    public Layout(WorldMap map) {
        this.map = map;
        links = Link.of(map);
        int rooms = map.rooms().size();
        cells = new Cell[rooms];
        List<Link> joining = links.stream().filter(link -> !link.isLoop()).toList();
        List<List<Link>> linksOf =
                Stream.<List<Link>>generate(ArrayList::new).limit(rooms).toList();
        for (Link link : joining) {
            linksOf.get(link.from()).add(link);
            linksOf.get(link.to()).add(link);
        }
        GridPlacer placer = new GridPlacer(rooms, links);
        List<Area> areas = new ArrayList<>();
        Set<Integer> placed = new HashSet<>();
        for (int room : IntStream.range(0, rooms)
                .boxed()
                .sorted(Comparator.comparing(room -> !map.rooms().get(room).is(WorldMap.Trait.START)))
                .toList()) {
            if (!placed.contains(room)) {
                Area area = new Area(room, placer, linksOf);
                areas.add(area);
                placed.addAll(area.cells().keySet());
            }
        }
        if (rooms > 0) {
            Packer.pack(areas).forEach((room, cell) -> cells[room] = cell);
        }
    }

    public WorldMap map() {
        return map;
    }

    List<Link> links() {
        return links;
    }

    /** The cell of the room at this position in the map's list. */
    public Cell cellOf(int room) {
        return cells[room];
    }
}
