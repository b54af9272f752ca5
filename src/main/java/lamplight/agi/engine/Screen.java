package lamplight.agi.engine;

import java.util.Arrays;
import lamplight.agi.format.Colours;
import lamplight.agi.format.Glyphs;

/** The 320 by 200 pixels that the player sees, which are also 40 by 25 characters. Drawing beyond them is ignored. */
public final class Screen {
    public static final int WIDTH = 320;
    public static final int HEIGHT = 200;

    static final int CELL = 8;
    static final int COLUMNS = WIDTH / CELL;
    static final int ROWS = HEIGHT / CELL;

    private final byte[] pixels = new byte[WIDTH * HEIGHT];
    private final Glyphs glyphs = new Glyphs();

    Screen() {}

    void plot(int x, int y, int colour) {
        if (x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT) {
            pixels[y * WIDTH + x] = (byte) (colour & 0xF);
        }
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
                plot((column + i) * CELL + bit % CELL, row * CELL + bit / CELL, shape << bit < 0 ? ink : paper);
            }
        }
    }

    byte[] colours() {
        return pixels.clone();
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
