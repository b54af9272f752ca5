package lamplight.ide.search;

import java.util.List;
import lamplight.language.Analysis;
import lamplight.language.OutlineEntry;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * A place that the Find panel lists.
 *
 * @param block what it is in, such as "room cellar", or nothing
 */
public record Found(Span span, String block) {
    private static final int LONGEST_LINE = 24;

    /** This has work to do, and is for a background thread. */
    public static List<Found> allAt(List<Span> spans, Analysis analysis) {
        return spans.stream()
                .map(span -> new Found(
                        span,
                        OutlineEntry.around(span, analysis.outline())
                                .map(Found::nameOf)
                                .orElseGet(() -> lineAbove(span))))
                .toList();
    }

    private static String nameOf(OutlineEntry block) {
        String kind = block.kind().singular();
        return block.label().equals(kind) || block.label().startsWith(kind + " ")
                ? block.label()
                : kind + " " + block.label();
    }

    /** Where blocks have no names, as in a logic, it is the nearest line above that is less indented. */
    private static String lineAbove(Span span) {
        Source source = span.source();
        int depth = source.indentAt(span.start()).length();
        int start = source.startOfLine(span.start());
        while (depth > 0 && start > 0) {
            start = source.startOfLine(start - 1);
            String line = source.at(start).lineText();
            if (source.indentAt(start).length() < depth && line.chars().anyMatch(Character::isLetter)) {
                return Wording.excerpt(line.replaceAll("^}\\s*|\\s*\\{$", ""), LONGEST_LINE);
            }
        }
        return "";
    }
}
