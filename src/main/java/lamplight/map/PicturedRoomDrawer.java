package lamplight.map;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import lamplight.language.Thumbnail;
import lamplight.language.WorldMap;

/** Fills the box of a room that has a picture: the picture, with the room's name and its items beneath. */
final class PicturedRoomDrawer {
    private static final double MARGIN = 4;
    private static final TextSize NAME = new TextSize(10.5, true);
    private static final TextSize ITEMS = new TextSize(9.5, false);
    private static final TextSize DISTANT_NAME = new TextSize(19, true);

    private final List<Figure> figures;

    PicturedRoomDrawer(List<Figure> figures) {
        this.figures = figures;
    }

    void draw(WorldMap.Room room, Thumbnail picture, Rectangle2D box) {
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), picture.pixels());
        double width = box.getWidth() - 2 * MARGIN;
        double top = box.getY() + MARGIN + 1;
        double textTop = box.getMaxY() - 2 * NAME.leading() - 2;
        double height = textTop - 1 - top;
        double pictureWidth = Math.min(width, height * picture.width() / picture.height());
        Rectangle2D frame = new Rectangle2D.Double(
                box.getCenterX() - pictureWidth / 2,
                top,
                pictureWidth,
                pictureWidth * picture.height() / picture.width());
        figures.add(new Figure.Picture(image, Figure.Range.ANY, frame));
        Rectangle2D caption = new Rectangle2D.Double(box.getX() + MARGIN, textTop, width, 2 * NAME.leading());
        drawCaption(room, caption);
        List<String> distant = DISTANT_NAME.wrap(room.title(), width, 1);
        figures.addAll(DISTANT_NAME.writeCentred(distant, caption, MapColour.TITLE, Figure.Range.FAR));
    }

    private void drawCaption(WorldMap.Room room, Rectangle2D space) {
        List<String> name =
                NAME.wrap(room.title(), space.getWidth(), room.items().isEmpty() ? 2 : 1);
        if (room.items().isEmpty()) {
            figures.addAll(NAME.writeCentred(name, space, MapColour.TITLE, Figure.Range.NEAR));
            return;
        }
        List<String> items = ITEMS.wrap(String.join(", ", room.items()), space.getWidth(), 1);
        double centre = space.getCenterX();
        figures.addAll(NAME.write(name, centre, space.getY(), MapColour.TITLE, Figure.Range.NEAR));
        figures.addAll(ITEMS.write(items, centre, space.getCenterY(), MapColour.DETAIL, Figure.Range.NEAR));
    }
}
