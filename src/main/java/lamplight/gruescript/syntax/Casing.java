package lamplight.gruescript.syntax;

import java.util.Locale;

/** The capitals that a reference asks for by the way that it is written. */
public enum Casing {
    AS_IS,
    CAPITALISED,
    UPPER;

    public static Casing of(String written) {
        if (written.isEmpty() || !Character.isUpperCase(written.charAt(0))) {
            return AS_IS;
        }
        return written.length() > 1 && written.equals(written.toUpperCase(Locale.ROOT)) ? UPPER : CAPITALISED;
    }

    /** Changes the letters of some HTML, but not its tags and entities. */
    public String apply(String html) {
        if (this == AS_IS) {
            return html;
        }
        StringBuilder changed = new StringBuilder();
        int at = 0;
        while (at < html.length()) {
            int end = endOfMarkup(html, at);
            if (end > at) {
                changed.append(html, at, end);
            } else {
                end = html.offsetByCodePoints(at, 1);
                changed.append(html.substring(at, end).toUpperCase(Locale.ROOT));
            }
            boolean wasTag = html.charAt(at) == '<';
            at = end;
            if (this == CAPITALISED && !wasTag) {
                break;
            }
        }
        return changed.append(html, at, html.length()).toString();
    }

    private static int endOfMarkup(String html, int at) {
        if (html.charAt(at) == '<') {
            return html.indexOf('>', at) + 1;
        }
        int end = at + 1;
        while (html.charAt(at) == '&' && end < html.length() && Character.isLetterOrDigit(html.charAt(end))) {
            end++;
        }
        return end > at + 1 && html.startsWith(";", end) ? end + 1 : at;
    }
}
