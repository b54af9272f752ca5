package lamplight.language.ending;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.play.Fate;

/**
 * What finds an action or a block again after its game has been edited. An edit spoils one or two of these traits, and
 * the others still tell. {@link BlockNames} gives such names and finds their blocks.
 *
 * @param position such as "1/2", among the blocks that have its heading
 * @param shape a hash of its keywords, which outlives a rename
 * @param logic a hash of its conditions and effects, which outlives a rewording
 * @param words a hash of what it prints, which outlives a change of its logic
 * @param isWhole false if what is meant is that the block began, and then stopped at a condition
 */
public record BlockName(String heading, String position, String shape, String logic, String words, boolean isWhole) {
    /** Stands for a hash that another block shares, and that therefore tells nothing. */
    static final String SHARED = "-";

    /** No one weak trait is enough to know a block by, but any two are. */
    static final int LEAST_LIKENESS = 4;

    private static final String BUILT_IN = "built-in ";
    private static final String AFTER = ", after ";
    private static final String PART_OF = "part of ";
    private static final String WRITTEN = "(" + PART_OF + ")?(.+) \\[(\\S+) (\\S+) (\\S+) (\\S+)]";

    /** The name of an ending that the language's own rules bring about. */
    public static BlockName builtIn(Optional<Fate> fate) {
        return builtIn(
                BUILT_IN + fate.map(met -> met == Fate.WON ? "win" : "death").orElse("ending"));
    }

    private static BlockName builtIn(String heading) {
        return new BlockName(heading, SHARED, SHARED, SHARED, SHARED, true);
    }

    /** One line, such as "rule [1/2 …], after verb go [1/1 …]". */
    public static String write(List<BlockName> names) {
        return names.stream().map(BlockName::written).collect(joining(AFTER));
    }

    private String written() {
        return heading.startsWith(BUILT_IN)
                ? heading
                : (isWhole ? "" : PART_OF) + heading + " [" + String.join(" ", position, shape, logic, words) + "]";
    }

    /** Reads what {@link #write} gives, if that is what a line is. */
    public static Optional<List<BlockName>> read(String line) {
        List<BlockName> names = new ArrayList<>();
        for (String text : line.strip().split(AFTER, -1)) {
            Matcher name = Pattern.compile(WRITTEN).matcher(text);
            if (name.matches()) {
                names.add(new BlockName(
                        name.group(2),
                        name.group(3),
                        name.group(4),
                        name.group(5),
                        name.group(6),
                        name.group(1) == null));
            } else if (text.startsWith(BUILT_IN)) {
                names.add(builtIn(text));
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(names);
    }

    /** Words outweigh logic, so that two blocks whose conditions have been swapped do not pass for each other. */
    int likenessTo(BlockName block) {
        return (words.equals(block.words) ? 8 : 0)
                + (logic.equals(block.logic) ? 4 : 0)
                + (shape.equals(block.shape) ? 3 : 0)
                + (heading.equals(block.heading) ? 2 : 0)
                + (position.equals(block.position) ? 2 : 0);
    }

    /** Whether a block has the same heading, and as many with that heading above it. */
    boolean standsWhere(BlockName block) {
        return heading.equals(block.heading)
                && block.position.startsWith(position.substring(0, position.indexOf('/') + 1));
    }
}
