package lamplight.agi.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Logic;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Vocabulary;

/** Finds the resources in a compiled game's files. */
final class VolumeReader {
    private static final int ENTRY = 3;
    private static final int HEADER = 5;
    private static final int VERSION_3_HEADER = 7;
    private static final int PACKED_PICTURE = 0x80;

    private final Map<String, Bytes> files;
    private final Optional<String> prefix;

    VolumeReader(Map<String, Bytes> files) {
        this.files = files;
        this.prefix = Volumes.prefixAmong(files.keySet());
    }

    Resources read() {
        if (prefix.isEmpty() && !files.containsKey(ResourceKind.LOGIC.directory)) {
            throw new AgiException(
                    "This folder has neither a version 2 game's LOGDIR nor a version 3 game's DIR file.");
        }
        Resources found = Resources.empty();
        for (ResourceKind kind : ResourceKind.values()) {
            entriesOf(kind)
                    .forEach((number, entry) ->
                            found.of(kind).put(number, () -> extract(kind, entry, kind.label(number))));
        }
        files.forEach((name, file) ->
                Palette.numberOf(name).ifPresent(number -> found.palettes().put(number, file)));
        Vocabulary vocabulary = Vocabulary.read(file(Volumes.WORDS));
        Inventory inventory = Inventory.tryToRead(file(Volumes.OBJECT)).orElse(found.inventory());
        return new Resources(found.numbered(), vocabulary, inventory, found.palettes(), prefix);
    }

    private Map<Integer, Integer> entriesOf(ResourceKind kind) {
        Map<Integer, Integer> entries = new TreeMap<>();
        Bytes directory = directoryOf(kind);
        for (int number = 0; number < Math.min(Resources.MOST, directory.length() / ENTRY); number++) {
            int entry = (directory.u8(ENTRY * number) << 16) | directory.bigEndian16(ENTRY * number + 1);
            if (entry != Volumes.ABSENT) {
                entries.put(number, entry);
            }
        }
        return entries;
    }

    /** Only the headers are looked at, since this is asked at every key. */
    List<String> misplaced() {
        List<String> labels = new ArrayList<>();
        for (ResourceKind kind : ResourceKind.values()) {
            entriesOf(kind).forEach((number, entry) -> {
                Bytes volume = files.get(volumeOf(entry));
                int offset = entry & Volumes.LARGEST_OFFSET;
                if (volume != null
                        && (offset + HEADER > volume.length() || volume.bigEndian16(offset) != Volumes.MAGIC)) {
                    labels.add(kind.label(number));
                }
            });
        }
        return labels;
    }

    private String volumeOf(int entry) {
        return prefix.orElse("") + Volumes.VOLUME + (entry >> Volumes.OFFSET_BITS);
    }

    private Bytes file(String name) {
        Bytes file = files.get(name);
        if (file == null) {
            throw new AgiException("The game has no file " + name + ".");
        }
        return file;
    }

    private Bytes directoryOf(ResourceKind kind) {
        if (prefix.isEmpty()) {
            return files.getOrDefault(kind.directory, new Bytes(kind.directory, new byte[0]));
        }
        Bytes all = file(prefix.get() + Volumes.DIRECTORIES);
        int index = List.of(ResourceKind.values()).indexOf(kind);
        int start = all.u16(2 * index);
        int end = kind == ResourceKind.SOUND ? all.length() : all.u16(2 * index + 2);
        return all.slice(all.name(), start, end - start);
    }

    private Bytes extract(ResourceKind kind, int entry, String name) {
        Bytes volume = file(volumeOf(entry));
        int offset = entry & Volumes.LARGEST_OFFSET;
        Bytes header = volume.slice(name, offset, prefix.isEmpty() ? HEADER : VERSION_3_HEADER);
        if (header.bigEndian16(0) != Volumes.MAGIC) {
            throw header.damage();
        }
        int fullLength = header.u16(3);
        Bytes stored = volume.slice(name, offset + header.length(), prefix.isEmpty() ? fullLength : header.u16(5));
        if (prefix.isPresent() && (header.u8(2) & PACKED_PICTURE) != 0) {
            return PackedPicture.expand(stored);
        }
        if (stored.length() == fullLength) {
            return stored;
        }
        Bytes expanded = Lzw.expand(stored, fullLength);
        // The messages of a compressed logic are plain.
        return kind == ResourceKind.LOGIC ? Logic.withMessagesCiphered(expanded) : expanded;
    }
}
