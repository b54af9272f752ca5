package lamplight.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a web page means by the address of a picture or a font. */
public final class FileAddress {
    private static final Map<String, String> MEDIA_TYPES = Map.ofEntries(
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("jpeg", "image/jpeg"),
            Map.entry("gif", "image/gif"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("webp", "image/webp"),
            Map.entry("avif", "image/avif"),
            Map.entry("bmp", "image/bmp"),
            Map.entry("ico", "image/x-icon"),
            Map.entry("woff", "font/woff"),
            Map.entry("woff2", "font/woff2"),
            Map.entry("ttf", "font/ttf"),
            Map.entry("otf", "font/otf"));

    private FileAddress() {}

    /** Whether it names no file of the author's: it is on another site, or holds its own data. */
    public static boolean isElsewhere(String address) {
        boolean hasScheme = address.indexOf(':') > 1;
        return hasScheme || address.startsWith("//") || address.startsWith("#");
    }

    /** Its path from the page's folder, in one spelling, unless it leads out of that folder. */
    public static Optional<String> pathOf(String address) {
        if (isElsewhere(address) || address.startsWith("/") || address.contains(":")) {
            return Optional.empty();
        }
        String path = before('#', before('?', address)).replace('\\', '/').replace("%20", " ");
        List<String> names = new ArrayList<>();
        for (String name : path.strip().split("/", -1)) {
            if (name.equals("..")) {
                if (names.isEmpty()) {
                    return Optional.empty();
                }
                names.remove(names.size() - 1);
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return Optional.of(String.join("/", names));
    }

    private static String before(char mark, String text) {
        return text.indexOf(mark) < 0 ? text : text.substring(0, text.indexOf(mark));
    }

    /** Absent unless the name is a picture's or a font's. */
    public static Optional<String> mediaType(String path) {
        return Optional.ofNullable(MEDIA_TYPES.get(new Origin(path).extension()));
    }

    public static boolean isPicture(String path) {
        return mediaType(path).filter(type -> type.startsWith("image/")).isPresent();
    }

    public static List<String> pictureExtensions() {
        return MEDIA_TYPES.keySet().stream()
                .filter(extension -> isPicture("." + extension))
                .toList();
    }
}
