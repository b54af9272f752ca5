package lamplight.agi.format;

import java.util.List;

/** The sixteen colours. */
public final class Colours {
    public static final int BLACK = 0;
    public static final int RED = 4;
    public static final int GREY = 7;
    public static final int WHITE = 15;
    public static final int CLEAR = -1;
    public static final List<Integer> RGB = List.of(
            0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA, 0x555555, 0x5555FF,
            0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF);

    private Colours() {}

    /** The nearest of them, or {@link #CLEAR} for a pixel that is mostly see-through. */
    static int nearest(int argb) {
        if (argb >>> 24 < 0x80) {
            return CLEAR;
        }
        int best = 0;
        for (int colour = 1; colour < RGB.size(); colour++) {
            best = distance(argb, RGB.get(colour)) < distance(argb, RGB.get(best)) ? colour : best;
        }
        return best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((one >> shift) & 0xFF) - ((other >> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
