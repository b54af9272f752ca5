package lamplight.language;

/** A small picture, in square pixels. It never changes. */
public final class Thumbnail {
    private final int width;
    private final int[] pixels;

    /** The pixels are 0xRRGGBB, row by row from the top. */
    public Thumbnail(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels.clone();
    }

    public int width() {
        return width;
    }

    public int height() {
        return pixels.length / width;
    }

    public int[] pixels() {
        return pixels.clone();
    }
}
