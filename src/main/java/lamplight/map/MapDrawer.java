package lamplight.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.language.WorldMap;

/** Draws a game's rooms and the ways between them. */
public final class MapDrawer {
    public static final Legend LEGEND = new Legend(List.of(
            room("start", WorldMap.Trait.START),
            room("treasury", WorldMap.Trait.TREASURY),
            room("dark", WorldMap.Trait.DARK),
            room("no way in", WorldMap.Trait.UNREACHABLE),
            room("does not exist", WorldMap.Trait.MISSING),
            link("both ways", false, false),
            link("one way", false, true),
            link("by an action", true, true),
            new Legend.Entry("loops back", MapDrawer::drawLoop)));

    private MapDrawer() {}

    public static Drawing<RoomSpot> draw(WorldMap map) {
        return draw(new Layout(map));
    }

    public static Drawing<RoomSpot> draw(Layout layout) {
        List<WorldMap.Room> rooms = layout.map().rooms();
        List<RoomSpot> spots = IntStream.range(0, rooms.size())
                .mapToObj(room -> new RoomSpot(rooms.get(room), Grid.boxOf(layout.cellOf(room))))
                .toList();
        List<Figure> figures = new ArrayList<>();
        Labels labels = new Labels();
        spots.forEach(spot -> labels.avoid(spot.box()));
        new LinkDrawer(layout, labels, figures).drawAll();
        RoomDrawer drawer = new RoomDrawer(figures);
        spots.forEach(spot -> drawer.draw(spot.room(), spot.box()));
        figures.addAll(labels.finish());
        return new Drawing<>(figures, spots, LEGEND);
    }

    private static Legend.Entry room(String meaning, WorldMap.Trait trait) {
        return new Legend.Entry(meaning, (space, figures) -> new RoomDrawer(figures).drawBox(space, Set.of(trait)));
    }

    private static Legend.Entry link(String meaning, boolean isAction, boolean arrow) {
        return new Legend.Entry(
                meaning, (space, figures) -> LinkDrawer.stroke(Polyline.across(space), isAction, arrow, figures));
    }

    private static void drawLoop(Rectangle2D space, List<Figure> figures) {
        figures.add(LinkDrawer.loopAt(new Point2D.Double(space.getCenterX(), space.getCenterY())));
    }
}
