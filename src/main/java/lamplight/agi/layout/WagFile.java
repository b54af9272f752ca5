package lamplight.agi.layout;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.Encoding;
import lamplight.text.Source;
import lamplight.text.Span;

/** The settings in a WinAGI project's file, each with its place. Case does not count in a section's name or a key. */
public final class WagFile {
    public static final String EXTENSION = "wag";
    static final WagFile NONE = new WagFile(Map.of());

    private static final Pattern LINE =
            Pattern.compile("(?m)^\\h*+(?:\\[([^\\]\\n]*+)]|(\\w++)\\h*+=\\h*+(?:\"(.*)\"|([^#\\n]*[^#\\s]))?)");

    private final Map<String, Map<String, Span>> sections;

    private WagFile(Map<String, Map<String, Span>> sections) {
        this.sections = sections;
    }

    public static WagFile read(Source source) {
        Map<String, Map<String, Span>> sections = new HashMap<>();
        Map<String, Span> section = new HashMap<>();
        Matcher line = LINE.matcher(source.text());
        while (line.find()) {
            int value = line.group(3) != null ? 3 : 4;
            if (line.group(1) != null) {
                section = sections.computeIfAbsent(lowerCase(line.group(1)), unused -> new HashMap<>());
            } else if (line.end(value) > line.start(value)) {
                section.putIfAbsent(lowerCase(line.group(2)), source.span(line.start(value), line.end(value)));
            }
        }
        return new WagFile(sections);
    }

    boolean has(String section) {
        return sections.containsKey(lowerCase(section));
    }

    /** Without its quotes. One that is empty is absent. */
    Optional<Span> value(String section, String key) {
        return Optional.ofNullable(
                sections.getOrDefault(lowerCase(section), Map.of()).get(lowerCase(key)));
    }

    Optional<Span> general(String key) {
        return value("General", key);
    }

    boolean is(String section, String key, boolean usually) {
        return value(section, key)
                .map(span -> span.text().equalsIgnoreCase("true"))
                .orElse(usually);
    }

    boolean isFromVersion3() {
        return general("WinAGIVersion")
                .filter(version -> version.text().matches("([3-9]|\\d\\d).*"))
                .isPresent();
    }

    /** The code page of the game's messages. */
    public Encoding codePage() {
        return general("CodePage")
                .flatMap(number -> Encoding.ofCodePage(number.text()))
                .orElse(Encoding.CODE_PAGE_437);
    }

    /** From version 3 on, sources are in UTF-8 and not in the game's code page, so their bytes have to tell. */
    public Optional<Encoding> encodingOfSources() {
        return isFromVersion3() ? Optional.empty() : Optional.of(codePage());
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
