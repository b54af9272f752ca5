package lamplight.agi.format;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;

/** The files of a compiled game, of version 2 or 3. */
public final class Volumes {
    public static final String WORDS = "WORDS.TOK";
    public static final String OBJECT = "OBJECT";

    /** In version 3 one file holds all four directories. This follows the game's prefix in its name. */
    static final String DIRECTORIES = "DIR";

    static final String VOLUME = "VOL.";
    static final int MAGIC = 0x1234;
    static final int ABSENT = 0xFFFFFF;
    static final int OFFSET_BITS = 20;
    static final int LARGEST_OFFSET = (1 << OFFSET_BITS) - 1;

    private Volumes() {}

    /** Whether a folder with these files holds a compiled game. */
    public static boolean isGame(List<String> names) {
        return names.stream().anyMatch(name -> name.matches("(?i)\\w*vol\\.0"));
    }

    /** Whether a file is named like one of those that a compiled game has. */
    private static boolean isPart(String name) {
        return name.matches("(?i)\\w*dir|\\w*vol\\.\\d{1,2}|words\\.tok|object")
                || Palette.numberOf(name).isPresent();
    }

    /** The names in a folder that belong to its game, without any that only happen to end as those do. */
    public static List<String> partsAmong(List<String> names) {
        String prefix = prefixAmong(names).orElse("");
        return names.stream()
                .filter(Volumes::isPart)
                .filter(name -> !name.matches("(?i)\\w*dir")
                        || name.matches("(?i)(log|pic|view|snd)dir")
                        || name.equalsIgnoreCase(prefix + DIRECTORIES))
                .toList();
    }

    /** What the names of a version 3 game's files start with. */
    static Optional<String> prefixAmong(Collection<String> names) {
        List<String> all =
                names.stream().map(name -> name.toUpperCase(Locale.ROOT)).toList();
        if (all.contains(ResourceKind.LOGIC.directory)) {
            return Optional.empty();
        }
        return all.stream()
                .filter(name -> name.endsWith(DIRECTORIES))
                .map(name -> name.substring(0, name.length() - DIRECTORIES.length()))
                .filter(prefix -> all.contains(prefix + VOLUME + 0))
                .sorted()
                .findFirst();
    }

    /** The files go by their names in upper case. Each resource comes in its version 2 form, whatever the game's is. */
    public static Resources read(Map<String, Bytes> files) {
        return new VolumeReader(files).read();
    }

    /** A game keeps its version. What {@link Resources#unreadable} lists is left out. */
    public static Map<String, byte[]> write(Resources resources) {
        return new VolumeWriter(resources).write();
    }

    /** The resources that are not where the directories say, such as "picture 3". A whole volume that is absent does not count. */
    public static List<String> misplacedIn(Map<String, Bytes> files) {
        return new VolumeReader(files).misplaced();
    }
}
