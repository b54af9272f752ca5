package lamplight.agi.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import lamplight.agi.format.Colours;
import lamplight.agi.format.Glyphs;

/** The 320 by 200 pixels that the player sees, which are also 40 by 25 characters. Drawing beyond them is ignored. */
public final class Screen {
    public static final int WIDTH = 320;
    public static final int HEIGHT = 200;

    static final int CELL = 8;
    static final int COLUMNS = WIDTH / CELL;
    static final int ROWS = HEIGHT / CELL;

    /** Added to the colour of a pixel that belongs to the picture. */
    private static final int PICTURE = 0x10;

    private final byte[] pixels = new byte[WIDTH * HEIGHT];
    private final Glyphs glyphs;

    Screen() {
        glyphs = new Glyphs();
    }

    Screen(Screen original) {
        glyphs = original.glyphs;
        restore(original.pixels);
    }

    void plotPicture(int x, int y, int colour) {
        put(x, y, (colour & 0xF) | PICTURE);
    }

    /** Whether the picture shows at a pixel, and not text or a window. */
    boolean hasPictureAt(int x, int y) {
        return contains(x, y) && (pixels[y * WIDTH + x] & PICTURE) != 0;
    }

    private void put(int x, int y, int value) {
        if (contains(x, y)) {
            pixels[y * WIDTH + x] = (byte) value;
        }
    }

    private static boolean contains(int x, int y) {
        return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
    }

    void fill(int left, int top, int width, int height, int colour) {
        int from = Math.max(0, Math.min(WIDTH, left));
        int to = Math.max(from, Math.min(WIDTH, left + width));
        for (int y = Math.max(0, top); y < Math.min(HEIGHT, top + height); y++) {
            Arrays.fill(pixels, y * WIDTH + from, y * WIDTH + to, (byte) (colour & 0xF));
        }
    }

    void fillRows(int first, int last, int colour) {
        fill(0, first * CELL, WIDTH, (last - first + 1) * CELL, colour);
    }

    /** A white box, with a frame just inside its edge. */
    void frame(int left, int top, int width, int height, int colour) {
        fill(left, top, width, height, Colours.WHITE);
        fill(left + 2, top + 1, width - 4, height - 2, colour);
        fill(left + 4, top + 2, width - 8, height - 4, Colours.WHITE);
    }

    void write(int row, int column, String text, int ink, int paper) {
        for (int i = 0; i < text.length(); i++) {
            long shape = glyphs.shapeOf(text.charAt(i));
            for (int bit = 0; bit < Long.SIZE; bit++) {
                int colour = shape << bit < 0 ? ink : paper;
                put((column + i) * CELL + bit % CELL, row * CELL + bit / CELL, colour & 0xF);
            }
        }
    }

    /** Whether a character's cell is the same on both screens, but for what the picture shows in it. */
    boolean hasSameText(int cell, Screen other) {
        return pixelsOf(cell)
                .allMatch(at -> pixels[at] == other.pixels[at] || (pixels[at] & other.pixels[at] & PICTURE) != 0);
    }

    void copyCell(int cell, Screen other) {
        pixelsOf(cell).forEach(at -> pixels[at] = other.pixels[at]);
    }

    private static IntStream pixelsOf(int cell) {
        int corner = cell / COLUMNS * CELL * WIDTH + cell % COLUMNS * CELL;
        return IntStream.range(0, CELL * CELL).map(index -> corner + index / CELL * WIDTH + index % CELL);
    }

    byte[] colours() {
        byte[] colours = copy();
        for (int at = 0; at < colours.length; at++) {
            colours[at] = (byte) (colours[at] & 0xF);
        }
        return colours;
    }

    byte[] copy() {
        return pixels.clone();
    }

    void restore(byte[] copy) {
        System.arraycopy(copy, 0, pixels, 0, pixels.length);
    }

    void restore(byte[] copy, int left, int top, int width, int height) {
        for (int y = Math.max(0, top); y < Math.min(HEIGHT, top + height); y++) {
            for (int x = Math.max(0, left); x < Math.min(WIDTH, left + width); x++) {
                pixels[y * WIDTH + x] = copy[y * WIDTH + x];
            }
        }
    }
}
