package lamplight.agi.format;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.ByteWriter;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;

/** Packs resources into a compiled game's files. Nothing is compressed, which version 3 allows. */
final class VolumeWriter {
    private static final int MOST_VOLUMES = 15;
    private static final int LONGEST_RESOURCE = 0xFFFF;

    private final Resources resources;
    private final List<ByteWriter> volumes = new ArrayList<>(List.of(new ByteWriter()));

    VolumeWriter(Resources resources) {
        this.resources = resources;
    }

    Map<String, byte[]> write() {
        Map<ResourceKind, byte[]> directories = new EnumMap<>(ResourceKind.class);
        for (ResourceKind kind : ResourceKind.values()) {
            directories.put(kind, appendAll(resources.readable(kind)));
        }
        Map<String, byte[]> files = new TreeMap<>();
        String prefix = resources.version3Prefix().orElse("");
        if (resources.isVersion3()) {
            files.put(prefix + Volumes.DIRECTORIES, joined(List.copyOf(directories.values())));
        } else {
            directories.forEach((kind, directory) -> files.put(kind.directory, directory));
        }
        for (int number = 0; number < volumes.size(); number++) {
            files.put(prefix + Volumes.VOLUME + number, volumes.get(number).toArray());
        }
        files.put(Volumes.WORDS, resources.vocabulary().write());
        files.put(Volumes.OBJECT, resources.inventory().write());
        resources.palettes().forEach((number, palette) -> files.put(Palette.fileName(number), palette.toArray()));
        return files;
    }

    /** Returns their directory. */
    private byte[] appendAll(SortedMap<Integer, Bytes> all) {
        ByteWriter directory = new ByteWriter();
        for (int number = 0; !all.isEmpty() && number <= all.lastKey(); number++) {
            Bytes resource = all.get(number);
            int entry = resource == null ? Volumes.ABSENT : append(resource);
            directory.u8(entry >> 16, entry >> 8, entry);
        }
        return directory.toArray();
    }

    /** Returns the resource's entry in its directory. */
    private int append(Bytes resource) {
        if (volumes.get(volumes.size() - 1).length() > Volumes.LARGEST_OFFSET) {
            volumes.add(new ByteWriter());
        }
        if (volumes.size() > MOST_VOLUMES || resource.length() > LONGEST_RESOURCE) {
            throw new AgiException("There is no room in an AGI game for " + resource.name() + ".");
        }
        int number = volumes.size() - 1;
        ByteWriter volume = volumes.get(number);
        int offset = volume.length();
        volume.u8(Volumes.MAGIC >> 8, Volumes.MAGIC, number).u16(resource.length());
        if (resources.isVersion3()) {
            volume.u16(resource.length());
        }
        volume.bytes(resource.toArray());
        return (number << Volumes.OFFSET_BITS) | offset;
    }

    /** The directories one after another, behind a table of where each starts. */
    private static byte[] joined(List<byte[]> directories) {
        ByteWriter out = new ByteWriter().bytes(new byte[2 * directories.size()]);
        for (int index = 0; index < directories.size(); index++) {
            out.patch16(2 * index, out.length());
            out.bytes(directories.get(index));
        }
        return out.toArray();
    }
}
