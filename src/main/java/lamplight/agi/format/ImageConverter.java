package lamplight.agi.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.ByteWriter;
import lamplight.language.SourceLoader;

/** Makes picture and view resources from images that a paint program has saved. */
public final class ImageConverter {
    private static final int LARGEST_RESOURCE = 0xFFFF;
    private static final int MOST_CELS = 255;

    private ImageConverter() {}

    public static byte[] picture(SourceLoader.Image visual, Optional<SourceLoader.Image> priority) {
        ByteWriter out = new ByteWriter();
        encode(sample(visual, Planes.WHITE), Planes.WHITE, PicturePainter.VISUAL_ON, out);
        out.u8(PicturePainter.VISUAL_OFF);
        priority.ifPresent(
                image -> encode(sample(image, Planes.FARTHEST), Planes.FARTHEST, PicturePainter.PRIORITY_ON, out));
        return checked(out.u8(PicturePainter.END).toArray());
    }

    private static int[] sample(SourceLoader.Image image, int blank) {
        if (image.width() % Planes.WIDTH != 0 || image.height() % Planes.HEIGHT != 0) {
            throw new AgiException(
                    "It is %d by %d pixels. A picture is 160 by 168, or a multiple of that such as 320 by 168."
                            .formatted(image.width(), image.height()));
        }
        int across = image.width() / Planes.WIDTH;
        int down = image.height() / Planes.HEIGHT;
        return IntStream.range(0, Planes.WIDTH * Planes.HEIGHT)
                .map(pixel -> Colours.nearest(
                        image.argb().applyAsInt(pixel % Planes.WIDTH * across, pixel / Planes.WIDTH * down)))
                .map(colour -> colour == Colours.CLEAR ? blank : colour)
                .toArray();
    }

    /** Each colour's runs are drawn as lines, and its lone pixels with the pen. */
    private static void encode(int[] plane, int blank, int inkOn, ByteWriter out) {
        for (int colour : IntStream.of(plane)
                .distinct()
                .filter(each -> each != blank)
                .sorted()
                .toArray()) {
            ByteWriter dots = new ByteWriter().u8(PicturePainter.STAMP);
            out.u8(inkOn, colour);
            for (int y = 0; y < Planes.HEIGHT; y++) {
                int start = 0;
                for (int x = 0; x <= Planes.WIDTH; x++) {
                    if (x == Planes.WIDTH || plane[y * Planes.WIDTH + x] != colour) {
                        if (x - start > 1) {
                            out.u8(PicturePainter.CORNERS_ACROSS, start, y, x - 1);
                        } else if (x > start) {
                            dots.u8(start, y);
                        }
                        start = x + 1;
                    }
                }
            }
            out.bytes(dots.toArray());
        }
    }

    /** The sheet has a row for each loop. Cels that are wholly see-through at the end of a row are not part of it. */
    public static byte[] view(SourceLoader.Image sheet, int width, int height) {
        if (width < 1 || height < 1 || width > Planes.WIDTH || height > Planes.HEIGHT) {
            throw new AgiException(
                    "A cel can be 160 by 168 pixels at most. For a sheet of cels, put their size in the name, as in VIEW.1.8x24.png.");
        }
        if (sheet.width() % width != 0
                || sheet.height() % height != 0
                || Math.max(sheet.width() / width, sheet.height() / height) > MOST_CELS) {
            throw new AgiException("It is %d by %d pixels, which is not rows of up to 255 cels of %d by %d."
                    .formatted(sheet.width(), sheet.height(), width, height));
        }
        List<List<View.Cel>> loops = new ArrayList<>();
        for (int top = 0; top < sheet.height(); top += height) {
            List<View.Cel> cels = new ArrayList<>();
            for (int left = 0; left < sheet.width(); left += width) {
                View.Cel cel = new View.Cel(width, height);
                for (int pixel = 0; pixel < width * height; pixel++) {
                    cel.set(
                            pixel % width,
                            pixel / width,
                            Colours.nearest(sheet.argb().applyAsInt(left + pixel % width, top + pixel / width)));
                }
                cels.add(cel);
            }
            while (cels.size() > 1 && cels.get(cels.size() - 1).colours().allMatch(colour -> colour == Colours.CLEAR)) {
                cels.remove(cels.size() - 1);
            }
            loops.add(cels);
        }
        return checked(new View(loops, "").write());
    }

    private static byte[] checked(byte[] resource) {
        if (resource.length > LARGEST_RESOURCE) {
            throw new AgiException(
                    "It has too much fine detail to fit in a resource. Use larger areas of flat colour.");
        }
        return resource;
    }
}
