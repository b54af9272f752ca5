package lamplight.agi.rooms;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lamplight.agi.format.Colours;
import lamplight.agi.format.PicturePainter;
import lamplight.agi.format.Planes;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.Thumbnail;

/** Paints a picture again only when its bytes have changed. Any thread may ask. */
public final class ThumbnailCache {
    private static final int WITHOUT_LOW_BITS = 0xFEFEFE;

    private record Painted(Bytes picture, Thumbnail thumbnail) {}

    private final Map<Integer, Painted> painted = new ConcurrentHashMap<>();

    /** A damaged picture has none. */
    public Optional<Thumbnail> of(int number, Resources resources) {
        try {
            Bytes picture = resources.get(ResourceKind.PICTURE, number);
            Painted known = painted.get(number);
            if (known == null || !Arrays.equals(known.picture().toArray(), picture.toArray())) {
                known = new Painted(picture, paint(picture));
                painted.put(number, known);
            }
            return Optional.of(known.thumbnail());
        } catch (AgiException damage) {
            return Optional.empty();
        }
    }

    /** A picture's pixels are twice as wide as they are high, so each pair of rows makes one row of square ones. */
    private static Thumbnail paint(Bytes picture) {
        Planes planes = new Planes();
        PicturePainter.paint(picture, planes);
        int[] pixels = new int[Planes.WIDTH * Planes.HEIGHT / 2];
        for (int y = 0; y < Planes.HEIGHT / 2; y++) {
            for (int x = 0; x < Planes.WIDTH; x++) {
                pixels[y * Planes.WIDTH + x] = blend(colourAt(x, 2 * y, planes), colourAt(x, 2 * y + 1, planes));
            }
        }
        return new Thumbnail(Planes.WIDTH, pixels);
    }

    private static int colourAt(int x, int y, Planes planes) {
        return Colours.RGB.get(planes.visual[y * Planes.WIDTH + x]);
    }

    private static int blend(int one, int other) {
        return one == other ? one : ((one & WITHOUT_LOW_BITS) + (other & WITHOUT_LOW_BITS)) / 2;
    }
}
