package lamplight.agi.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;

/** Reads and writes the files of a version 2 game folder. */
public final class Volumes {
    public static final String WORDS = "WORDS.TOK";
    public static final String OBJECT = "OBJECT";

    private static final int MAGIC = 0x1234;
    private static final int HEADER = 5;
    private static final int ABSENT = 0xFFFFFF;
    private static final int LARGEST_OFFSET = 0xFFFFF;
    private static final int MOST_VOLUMES = 5;

    private Volumes() {}

    /** Whether a file is one of those that a compiled game has. */
    public static boolean isPart(String name) {
        return name.matches("(?i)(log|pic|view|snd)dir|vol\\.\\d{1,2}|words\\.tok|object");
    }

    /** The files go by their names in upper case. */
    public static Resources read(Map<String, Bytes> files) {
        Function<String, Bytes> file = name -> Optional.ofNullable(files.get(name))
                .orElseThrow(() -> new AgiException("The game has no file " + name + "."));
        Resources resources = Resources.empty();
        for (ResourceKind kind : ResourceKind.values()) {
            Bytes directory = files.getOrDefault(kind.directory, new Bytes("", new byte[0]));
            for (int number = 0; number < Math.min(Resources.MOST, directory.length() / 3); number++) {
                int entry = (directory.u8(3 * number) << 16) | directory.bigEndian16(3 * number + 1);
                String name = kind.label(number);
                if (entry != ABSENT) {
                    resources
                            .of(kind)
                            .put(
                                    number,
                                    () -> extract(file.apply("VOL." + (entry >> 20)), entry & LARGEST_OFFSET, name));
                }
            }
        }
        return new Resources(
                resources.numbered(), Vocabulary.read(file.apply(WORDS)), Inventory.read(file.apply(OBJECT)));
    }

    private static Bytes extract(Bytes volume, int offset, String name) {
        Bytes header = volume.slice(name, offset, HEADER);
        if (header.bigEndian16(0) != MAGIC) {
            throw header.damage();
        }
        return volume.slice(name, offset + HEADER, header.u16(3));
    }

    public static Map<String, byte[]> write(Resources resources) {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                WORDS,
                resources.vocabulary().write(),
                OBJECT,
                resources.inventory().write()));
        List<ByteWriter> volumes = new ArrayList<>(List.of(new ByteWriter()));
        for (ResourceKind kind : ResourceKind.values()) {
            ByteWriter directory = new ByteWriter();
            SortedMap<Integer, Supplier<Bytes>> all = resources.of(kind);
            for (int number = 0; !all.isEmpty() && number <= all.lastKey(); number++) {
                int entry = all.containsKey(number) ? append(resources.get(kind, number), volumes) : ABSENT;
                directory.u8(entry >> 16, entry >> 8, entry);
            }
            files.put(kind.directory, directory.toArray());
        }
        IntStream.range(0, volumes.size())
                .forEach(
                        number -> files.put("VOL." + number, volumes.get(number).toArray()));
        return files;
    }

    /** Returns the resource's entry in its directory. */
    private static int append(Bytes resource, List<ByteWriter> volumes) {
        if (volumes.get(volumes.size() - 1).length() > LARGEST_OFFSET) {
            volumes.add(new ByteWriter());
        }
        if (volumes.size() > MOST_VOLUMES || resource.length() > 0xFFFF) {
            throw new AgiException("There is no room in a version 2 game for " + resource.name() + ".");
        }
        int number = volumes.size() - 1;
        int offset = volumes.get(number).length();
        volumes.get(number).u8(MAGIC >> 8, MAGIC, number).u16(resource.length()).bytes(resource.toArray());
        return (number << 20) | offset;
    }

    /** Whether a folder with these files holds a compiled game. */
    public static boolean isGame(List<String> names) {
        return names.stream().anyMatch(name -> name.matches("(?i)\\w*vol\\.0"));
    }
}
