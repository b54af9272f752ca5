package lamplight.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.text.Wording;

/** A game's named saves, in the user's data folder. */
public final class SaveSlots {
    private static final String EXTENSION = ".sav";
    private static final int LONGEST_ID = 24;

    private final Path folder;

    public SaveSlots(DataFolder data, String gameId) {
        folder = data.saves()
                .resolve(encode(Wording.excerpt(gameId, LONGEST_ID)) + "-" + Integer.toHexString(gameId.hashCode()));
    }

    private static String encode(String name) {
        return URLEncoder.encode(name, UTF_8).replace("*", "%2A").replace(".", "%2E");
    }

    public List<String> names() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.matches("([\\w+-]|%\\p{XDigit}{2})++\\.sav"))
                    .map(name -> URLDecoder.decode(name.substring(0, name.length() - EXTENSION.length()), UTF_8))
                    .sorted()
                    .toList();
        }
    }

    /** Those of several ids by their names, of which the first id's hide the others'. */
    public static Map<String, Path> filesOf(DataFolder data, List<String> gameIds) throws IOException {
        Map<String, Path> files = new TreeMap<>();
        for (String id : gameIds) {
            SaveSlots slots = new SaveSlots(data, id);
            slots.names().forEach(name -> files.putIfAbsent(name, slots.file(name)));
        }
        return files;
    }

    public Path file(String name) {
        String plain = encode(name) + EXTENSION;
        // Where a device's name is allowed, an earlier release may have saved under it.
        if (!FileNames.isDevice(name) || Folders.names(folder).contains(plain)) {
            return folder.resolve(plain);
        }
        return folder.resolve("%%%02X".formatted(plain.codePointAt(0)) + plain.substring(1));
    }

    public void write(String name, String saved) throws IOException {
        Files.createDirectories(folder);
        SafeWriter.write(file(name), saved.getBytes(UTF_8));
    }
}
