package lamplight.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.text.FileAddress;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * The author's files that are inside a page which Lamplight exported.
 *
 * @param pictures by their paths from the game's folder
 */
public record PackedFiles(Optional<String> script, Optional<String> style, Map<String, byte[]> pictures) {
    private static final PackedFiles NONE = new PackedFiles(Optional.empty(), Optional.empty(), Map.of());
    private static final String GENERATOR = "<meta name=\"generator\" content=\"Lamplight";
    private static final String BASE_64 = ";base64,";

    /** The author's script lies between the engine and the call that starts it, and their style follows the page's. */
    public static PackedFiles in(String page) {
        if (!page.contains(GENERATOR)) {
            return NONE;
        }
        Document document = Jsoup.parse(page);
        Map<String, byte[]> pictures = new LinkedHashMap<>();
        for (Element packed : document.select("data.packed")) {
            FileAddress.pathOf(packed.attr("title"))
                    .filter(FileAddress::isPicture)
                    .ifPresent(path -> bytesOf(packed.attr("value")).ifPresent(bytes -> pictures.put(path, bytes)));
        }
        return new PackedFiles(
                secondOf(document.select("body > script"), 3), secondOf(document.select("head > style"), 2), pictures);
    }

    private static Optional<String> secondOf(List<Element> elements, int expected) {
        return elements.size() == expected ? Optional.of(elements.get(1).data().strip() + "\n") : Optional.empty();
    }

    private static Optional<byte[]> bytesOf(String address) {
        try {
            return Optional.of(
                    Base64.getDecoder().decode(address.substring(address.indexOf(BASE_64) + BASE_64.length())));
        } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** All of them, by their paths beside a main file with a stem. */
    public Map<String, byte[]> beside(String stem) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        script.ifPresent(text -> files.put(stem + ".js", text.getBytes(UTF_8)));
        style.ifPresent(text -> files.put(stem + ".css", text.getBytes(UTF_8)));
        files.putAll(pictures);
        return files;
    }
}
