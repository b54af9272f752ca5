package lamplight.agi.format;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;

/** A view: loops of cels, and what is said of it when it is shown close up. */
public record View(List<List<Cel>> loops, String description) {
    private static final int MIRRORED = 0x80;
    private static final int LONGEST_RUN = 15;
    private static final int MOST_PIXELS = 2_000_000;

    /** One frame. */
    public static final class Cel {
        public final int width;
        public final int height;
        private final byte[] pixels;

        Cel(int width, int height) {
            this.width = width;
            this.height = height;
            pixels = new byte[width * height];
            Arrays.fill(pixels, (byte) Colours.CLEAR);
        }

        /** A colour, or {@link Colours#CLEAR}. */
        public int at(int x, int y) {
            return pixels[y * width + x];
        }

        void set(int x, int y, int colour) {
            pixels[y * width + x] = (byte) colour;
        }

        IntStream colours() {
            return IntStream.range(0, pixels.length).map(pixel -> pixels[pixel]);
        }
    }

    public static View read(Bytes resource) {
        List<List<Cel>> loops = new ArrayList<>();
        long pixels = 0;
        for (int loop = 0; loop < resource.u8(2); loop++) {
            int start = resource.u16(5 + 2 * loop);
            List<Cel> cels = new ArrayList<>();
            for (int number = 0; number < resource.u8(start) && pixels < MOST_PIXELS; number++) {
                Cel cel = readCel(resource, start + resource.u16(start + 1 + 2 * number), loop);
                pixels += cel.pixels.length;
                cels.add(cel);
            }
            loops.add(cels);
        }
        if (pixels >= MOST_PIXELS) {
            throw resource.damage();
        }
        return new View(loops, resource.u16(3) == 0 ? "" : resource.text(resource.u16(3)));
    }

    private static Cel readCel(Bytes resource, int start, int loop) {
        Cel cel = new Cel(resource.u8(start), resource.u8(start + 1));
        int attributes = resource.u8(start + 2);
        boolean flipped = (attributes & MIRRORED) != 0 && ((attributes >> 4) & 7) != loop;
        int at = start + 3;
        for (int y = 0; y < cel.height; y++) {
            int x = 0;
            for (int run = resource.u8(at++); run != 0; run = resource.u8(at++)) {
                for (int end = Math.min(cel.width, x + (run & 0xF)); x < end; x++) {
                    cel.set(
                            flipped ? cel.width - 1 - x : x,
                            y,
                            run >> 4 == (attributes & 0xF) ? Colours.CLEAR : run >> 4);
                }
            }
        }
        return cel;
    }

    public byte[] write() {
        ByteWriter out = new ByteWriter().u8(1, 1, loops.size()).bytes(new byte[2 + 2 * loops.size()]);
        for (int loop = 0; loop < loops.size(); loop++) {
            int start = out.length();
            List<Cel> cels = loops.get(loop);
            out.patch16(5 + 2 * loop, start);
            out.u8(cels.size()).bytes(new byte[2 * cels.size()]);
            for (int cel = 0; cel < cels.size(); cel++) {
                out.patch16(start + 1 + 2 * cel, out.length() - start);
                writeCel(cels.get(cel), out);
            }
        }
        return described(out.toArray(), description);
    }

    /** A view resource with a description, if it has none of its own. */
    public static byte[] described(byte[] resource, String description) {
        ByteWriter out = new ByteWriter().bytes(resource);
        if (!description.isEmpty() && resource.length > 4 && resource[3] == 0 && resource[4] == 0) {
            out.patch16(3, resource.length);
            out.text(description);
        }
        return out.toArray();
    }

    private static void writeCel(Cel cel, ByteWriter out) {
        Set<Integer> used = cel.colours().boxed().collect(toSet());
        int clear = IntStream.range(0, Colours.RGB.size())
                .filter(colour -> !used.contains(colour))
                .findFirst()
                .orElseThrow(() -> new AgiException(
                        "A cel can have 15 colours at most, because the sixteenth has to stand for see-through."));
        out.u8(cel.width, cel.height, clear);
        for (int y = 0; y < cel.height; y++) {
            int x = 0;
            while (x < cel.width) {
                int colour = cel.at(x, y);
                int start = x;
                while (x < cel.width && x - start < LONGEST_RUN && cel.at(x, y) == colour) {
                    x++;
                }
                out.u8(((colour == Colours.CLEAR ? clear : colour) << 4) | (x - start));
            }
            out.u8(0);
        }
    }
}
