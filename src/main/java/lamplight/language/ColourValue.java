package lamplight.language;

import java.util.Optional;

/**
 * The part of a line that gives a colour, with the blank before it.
 *
 * @param rgb absent if the colour is missing or cannot be read
 */
public record ColourValue(int start, int end, Optional<Integer> rgb) {
    /** What goes in its place to give another colour. */
    public static String written(int rgb) {
        return " %06x".formatted(rgb & 0xFFFFFF);
    }
}
