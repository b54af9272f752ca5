package lamplight.text;

import java.util.List;
import java.util.regex.Pattern;

/** Finds the comments in some HTML. */
public final class HtmlComments {
    private static final Pattern TAG_OR_COMMENT = Pattern.compile("(?s)<[a-zA-Z][^>]*+|<!--(?!-?>)(.*?)(?:--!?>|\\z)");

    private HtmlComments() {}

    /** Where the words of each are, without the marks around them. */
    public static List<Range> in(String html) {
        if (!html.contains("<!--")) {
            return List.of();
        }
        return TAG_OR_COMMENT
                .matcher(html)
                .results()
                .filter(found -> found.start(1) >= 0)
                .map(found -> new Range(found.start(1), found.end(1)))
                .toList();
    }
}
