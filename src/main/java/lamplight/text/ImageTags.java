package lamplight.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the pictures that some HTML shows. */
public final class ImageTags {
    private static final Pattern PICTURE = Pattern.compile(
            "(?i)<img\\s(?:[^>]{0,500}?\\s)??src\\s*=\\s*(?:\"([^\"]+)\"|'([^']+)'|((?:\\{[^{}>]*}|[^\\s>\"']){1,200}))");
    private static final Pattern IN_STYLE = Pattern.compile("(?i)\\burl\\(\\s*+[\"']?+([^\"')]{1,200}?)[\"']?\\s*\\)");

    private ImageTags() {}

    /** Where the address is in each image tag, and in each style that names a picture. A comment shows nothing. */
    public static List<Range> sourcesIn(String html) {
        List<Range> sources = new ArrayList<>();
        PICTURE.matcher(html).results().map(ImageTags::source).forEach(sources::add);
        IN_STYLE.matcher(html)
                .results()
                .filter(found -> FileAddress.isPicture(found.group(1)))
                .map(ImageTags::source)
                .forEach(sources::add);
        HtmlComments.in(html).forEach(comment -> sources.removeIf(comment::contains));
        return sources;
    }

    private static Range source(MatchResult tag) {
        int group = 1;
        while (tag.start(group) < 0) {
            group++;
        }
        return new Range(tag.start(group), tag.end(group));
    }
}
