package lamplight.map;

import java.awt.geom.Rectangle2D;
import lamplight.language.WorldMap;

/** A room, and its box. */
public record RoomSpot(WorldMap.Room room, Rectangle2D box) implements Spot {}
