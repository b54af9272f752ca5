package lamplight.scottkit.data;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.text.Wording;

/** The six exits, in the order in which a game file stores them. They are nouns 1 to 6. */
public enum Direction {
    NORTH(1),
    SOUTH(2),
    EAST(3),
    WEST(4),
    UP(5),
    DOWN(6);

    public static final List<Direction> ALL = List.of(values());

    private final int noun;
    private final String word = name().toLowerCase(Locale.ROOT);
    private final String title = Wording.capitalise(word);

    Direction(int noun) {
        this.noun = noun;
    }

    public int noun() {
        return noun;
    }

    public String word() {
        return word;
    }

    public String title() {
        return title;
    }

    public Direction opposite() {
        return switch (this) {
            case NORTH -> SOUTH;
            case SOUTH -> NORTH;
            case EAST -> WEST;
            case WEST -> EAST;
            case UP -> DOWN;
            case DOWN -> UP;
        };
    }

    public static List<String> words() {
        return ALL.stream().map(Direction::word).toList();
    }

    /** The direction that a noun's number stands for, if it is one of the first six. */
    public static Optional<Direction> ofNoun(int noun) {
        return noun >= 1 && noun <= ALL.size() ? Optional.of(ALL.get(noun - 1)) : Optional.empty();
    }

    /** Where a verb and a noun ask to go, if they are GO with a direction. */
    public static Optional<Direction> ofCommand(int verb, int noun) {
        return verb == Lexicon.GO ? ofNoun(noun) : Optional.empty();
    }

    /** The direction whose name starts with these letters, in any case. */
    public static Optional<Direction> startingWith(String letters) {
        String prefix = letters.toLowerCase(Locale.ROOT);
        for (Direction direction : ALL) {
            if (!prefix.isEmpty() && direction.word.startsWith(prefix)) {
                return Optional.of(direction);
            }
        }
        return Optional.empty();
    }
}
