package lamplight.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the pictures that some HTML shows. */
public final class ImageTags {
    private static final Pattern PICTURE =
            Pattern.compile("(?i)<img\\s[^>]{0,500}?src\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|([^\\s>]+))");

    private ImageTags() {}

    /** What the image tags in a text name, each once. */
    public static List<String> sourcesIn(String html) {
        return PICTURE.matcher(html)
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2), found.group(3)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
