package lamplight.agi.format;

import java.util.Arrays;

/** A picture: the colour of each pixel, and its priority. */
public final class Planes {
    public static final int WIDTH = 160;
    public static final int HEIGHT = 168;
    public static final int WHITE = 15;
    public static final int FARTHEST = 4;

    public final byte[] visual = new byte[WIDTH * HEIGHT];
    public final byte[] priority = new byte[WIDTH * HEIGHT];

    public Planes() {
        clear();
    }

    public void clear() {
        Arrays.fill(visual, (byte) WHITE);
        Arrays.fill(priority, (byte) FARTHEST);
    }

    public void copyFrom(Planes other) {
        System.arraycopy(other.visual, 0, visual, 0, visual.length);
        System.arraycopy(other.priority, 0, priority, 0, priority.length);
    }

    public boolean isSameAs(Planes other) {
        return Arrays.equals(visual, other.visual) && Arrays.equals(priority, other.priority);
    }

    public static boolean contains(int x, int y) {
        return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
    }
}
