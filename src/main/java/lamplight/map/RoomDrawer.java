package lamplight.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lamplight.language.WorldMap;

/** Draws a room: its name, what is in it, and what is special about it. */
final class RoomDrawer {
    private static final double PADDING = 7;

    private final List<Figure> figures;

    RoomDrawer(List<Figure> figures) {
        this.figures = figures;
    }

    void drawBox(Rectangle2D box, Set<WorldMap.Trait> traits) {
        boolean missing = traits.contains(WorldMap.Trait.MISSING);
        boolean unreachable = traits.contains(WorldMap.Trait.UNREACHABLE);
        MapColour edge = traits.stream()
                .sorted()
                .map(RoomDrawer::inkOf)
                .filter(colour -> colour != MapColour.EDGE)
                .findFirst()
                .orElse(MapColour.EDGE);
        MapColour paper = traits.contains(WorldMap.Trait.DARK)
                ? MapColour.DARK_ROOM
                : missing || unreachable ? MapColour.BACKGROUND : MapColour.ROOM;
        figures.add(new Figure.Fill(Boxes.rounded(box), paper, Figure.Range.ANY));
        figures.add(new Figure.Outline(
                Boxes.rounded(box), edge, edge == MapColour.EDGE ? 1.2f : 2.2f, missing || unreachable));
    }

    private static MapColour inkOf(WorldMap.Trait trait) {
        return switch (trait) {
            case START -> MapColour.START;
            case TREASURY -> MapColour.TREASURY;
            case UNREACHABLE -> MapColour.UNREACHABLE;
            case MISSING -> MapColour.MISSING;
            case DARK -> MapColour.EDGE;
        };
    }

    void draw(WorldMap.Room room, Rectangle2D box) {
        drawBox(box, room.traits());
        room.picture()
                .ifPresentOrElse(
                        picture -> new PicturedRoomDrawer(figures).draw(room, picture, box),
                        () -> drawWords(room, box));
        drawBadges(room, box);
    }

    private void drawWords(WorldMap.Room room, Rectangle2D box) {
        boolean dark = room.is(WorldMap.Trait.DARK);
        MapColour titleInk =
                room.is(WorldMap.Trait.MISSING) ? MapColour.MISSING : dark ? MapColour.DARK_TITLE : MapColour.TITLE;
        double width = box.getWidth() - 2 * PADDING;
        List<String> title = TextSize.TITLE.wrap(room.title(), width, 2);
        List<String> items = itemLines(room.items(), width, 5 - title.size() - (title.size() > 1 ? 0 : 1));
        double top = box.getCenterY()
                - (TextSize.TITLE.heightOf(title) + TextSize.DETAIL.heightOf(items) + (items.isEmpty() ? 0 : 3)) / 2;
        figures.addAll(TextSize.TITLE.write(title, box.getCenterX(), top, titleInk, Figure.Range.NEAR));
        double itemsTop = top + TextSize.TITLE.heightOf(title) + 3;
        MapColour itemInk = dark ? MapColour.DARK_DETAIL : MapColour.DETAIL;
        figures.addAll(TextSize.DETAIL.write(items, box.getCenterX(), itemsTop, itemInk, Figure.Range.NEAR));
        List<String> distant = TextSize.DISTANT_TITLE.wrap(room.title(), box.getWidth() - 4, 2);
        figures.addAll(TextSize.DISTANT_TITLE.writeCentred(distant, box, titleInk, Figure.Range.FAR));
    }

    private static List<String> itemLines(List<String> items, double width, int most) {
        int shown = items.size() > most ? most - 1 : items.size();
        List<String> lines = new ArrayList<>();
        items.subList(0, shown).forEach(item -> lines.addAll(TextSize.DETAIL.wrap(item, width, 1)));
        if (shown < items.size()) {
            lines.add("and " + (items.size() - shown) + " more");
        }
        return lines;
    }

    /** They sit on the top edge, either side of the north exit. */
    private void drawBadges(WorldMap.Room room, Rectangle2D box) {
        boolean onLeft = true;
        for (WorldMap.Trait trait : room.traits().stream()
                .filter(each -> inkOf(each) != MapColour.EDGE)
                .sorted()
                .limit(2)
                .toList()) {
            String word =
                    switch (trait) {
                        case UNREACHABLE -> "NO WAY IN";
                        default -> trait.name();
                    };
            double width = TextSize.BADGE.widthOf(word) + 9;
            Rectangle2D badge = new Rectangle2D.Double(
                    onLeft ? box.getX() + 7 : box.getMaxX() - 7 - width, box.getY() - 7, width, 14);
            figures.add(new Figure.Fill(Boxes.rounded(badge), inkOf(trait), Figure.Range.NEAR));
            figures.addAll(TextSize.BADGE.write(
                    List.of(word), badge.getCenterX(), badge.getY() + 1.8, MapColour.BACKGROUND, Figure.Range.NEAR));
            onLeft = false;
        }
    }
}
