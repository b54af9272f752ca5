package lamplight.web.progress;

import java.util.Optional;

/**
 * The part of a key that makes it new. The number gives the order, because a clock can be put back.
 *
 * @param time milliseconds since 1970, or 0 if that is not known
 */
public record Stamp(int number, long time) {
    /** Pages of earlier releases stamped nothing. */
    static final Stamp NONE = new Stamp(0, 0);

    /** The stamp in a key such as {@code plays/12-1798048279194} or {@code named/3-1798048279194/cellar}. */
    static Optional<Stamp> in(String key) {
        try {
            String[] parts = key.split("/", -1)[1].split("-", -1);
            return Optional.of(new Stamp(Integer.parseInt(parts[0]), Long.parseLong(parts[1])));
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    String text() {
        return number + "-" + time;
    }
}
