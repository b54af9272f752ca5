package lamplight.language;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The directions that point somewhere on a map, on which y grows southward. */
public enum Compass {
    NORTH(0, -1),
    NORTHEAST(1, -1),
    EAST(1, 0),
    SOUTHEAST(1, 1),
    SOUTH(0, 1),
    SOUTHWEST(-1, 1),
    WEST(-1, 0),
    NORTHWEST(-1, -1);

    private static final Map<String, Compass> BY_WORD = byWord();
    private static final List<String> PAIRS = List.of(
            "north",
            "south",
            "east",
            "west",
            "northeast",
            "southwest",
            "northwest",
            "southeast",
            "up",
            "down",
            "in",
            "out",
            "fore",
            "aft",
            "port",
            "starboard");

    private final int dx;
    private final int dy;

    Compass(int dx, int dy) {
        this.dx = dx;
        this.dy = dy;
    }

    private static Map<String, Compass> byWord() {
        Map<String, Compass> table =
                new HashMap<>(Map.of("fore", NORTH, "aft", SOUTH, "port", WEST, "starboard", EAST));
        Arrays.stream(values()).forEach(point -> table.put(point.word(), point));
        return Map.copyOf(table);
    }

    /** Where a direction points. A ship is drawn with its bow to the north. */
    public static Optional<Compass> of(String direction) {
        return Optional.ofNullable(BY_WORD.get(direction));
    }

    /** The direction that usually leads back, whether or not it is on the compass. */
    public static Optional<String> wayBack(String direction) {
        int position = PAIRS.indexOf(direction);
        return position < 0 ? Optional.empty() : Optional.of(PAIRS.get(position ^ 1));
    }

    public Compass opposite() {
        return of(wayBack(word()).orElseThrow()).orElseThrow();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isDiagonal() {
        return dx != 0 && dy != 0;
    }

    public int dx() {
        return dx;
    }

    public int dy() {
        return dy;
    }
}
