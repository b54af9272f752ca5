package lamplight.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Tells the comments of some CSS from its selectors, its strings and its addresses. */
public record StyleSheet(Source source) {
    private static final Pattern PIECE = Pattern.compile("""
            (?isx) /\\* .*? (?: \\*/ | \\z )
            | \\b url\\( \\s*+ (?: "([^"]*+)" | '([^']*+)' | ([^\\s)]*+) )
            | " (?: [^"\\\\\\n]++ | \\\\. )*+ "
            | ' (?: [^'\\\\\\n]++ | \\\\. )*+ '
            | \\\\. | [{};]
            """);

    /** The address in each {@code url()}, without its quotes. */
    public List<Span> addresses() {
        return PIECE.matcher(source.text())
                .results()
                .<Span>mapMulti((found, addresses) -> {
                    for (int group = 1; group <= found.groupCount(); group++) {
                        if (found.end(group) > found.start(group)) {
                            addresses.accept(source.span(found.start(group), found.end(group)));
                        }
                    }
                })
                .toList();
    }

    public List<Span> comments() {
        return PIECE.matcher(source.text())
                .results()
                .filter(this::isComment)
                .map(found -> source.span(found.start(), found.end()))
                .toList();
    }

    /** The text before each opening brace, in stretches that leave its comments out. */
    public List<Span> selectors() {
        List<Span> selectors = new ArrayList<>();
        List<Span> pending = new ArrayList<>();
        int start = 0;
        for (MatchResult found : PIECE.matcher(source.text()).results().toList()) {
            boolean isDivider = found.end() == found.start() + 1;
            if (isDivider || isComment(found)) {
                pending.add(source.span(start, found.start()));
                start = found.end();
            }
            if (isDivider) {
                selectors.addAll(found.group().equals("{") ? pending : List.of());
                pending.clear();
            }
        }
        return selectors;
    }

    private boolean isComment(MatchResult found) {
        return source.text().startsWith("/*", found.start());
    }
}
