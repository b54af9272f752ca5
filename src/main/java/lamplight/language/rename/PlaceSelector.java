package lamplight.language.rename;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import lamplight.text.Range;

/**
 * A selector of the player's room, such as {@code [data-place=yard]}.
 *
 * @param operator what comes before the equals sign, if anything does
 * @param range where its value is, without any quotes
 */
record PlaceSelector(String operator, String value, Range range, boolean isQuoted, boolean ignoresCase) {
    private static final Pattern SELECTOR = Pattern.compile(
            "(?i)\\[\\s*data-place\\s*([~|^$*]?)=\\s*(\\\\?[\"']|)([^\"'\\\\\\]]+?)\\2(\\s*(?<=[\\s\"'])[is])?\\s*]");
    private static final Pattern CSS_NAME = Pattern.compile("-?[\\p{L}_][\\p{L}\\p{M}\\p{N}_-]*");

    static List<PlaceSelector> allIn(String text) {
        return SELECTOR.matcher(text)
                .results()
                .map(found -> new PlaceSelector(
                        found.group(1),
                        found.group(3),
                        new Range(found.start(3), found.end(3)),
                        !found.group(2).isEmpty(),
                        "i"
                                .equalsIgnoreCase(
                                        Objects.toString(found.group(4), "").strip())))
                .toList();
    }

    /** Whether it selects one room and no other. */
    boolean isExact() {
        return (operator.isEmpty() || operator.equals("~")) && !ignoresCase;
    }

    boolean canHold(String name) {
        return isQuoted || CSS_NAME.matcher(name).matches();
    }

    boolean selects(String room) {
        String name = ignoresCase ? room.toLowerCase(Locale.ROOT) : room;
        String wanted = ignoresCase ? value.toLowerCase(Locale.ROOT) : value;
        return switch (operator) {
            case "^" -> name.startsWith(wanted);
            case "$" -> name.endsWith(wanted);
            case "*" -> name.contains(wanted);
            case "|" -> (name + "-").startsWith(wanted + "-");
            default -> name.equals(wanted);
        };
    }
}
