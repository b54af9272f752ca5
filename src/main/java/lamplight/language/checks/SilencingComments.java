package lamplight.language.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import lamplight.language.Diagnostic;
import lamplight.language.Highlighter;
import lamplight.language.Publication;
import lamplight.language.QuickFix;
import lamplight.text.Characters;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/**
 * Comments such as {@code # ignore "portabel"}, each of which silences the warning or hint about that word on its line.
 *
 * @param mark what starts a comment
 * @param endOfLine where the first comment after a span can go, which is past any string or text that runs on
 */
public record SilencingComments(String mark, ToIntFunction<Span> endOfLine) {
    private static final int LONGEST_WORDS = 30;

    /** For a language whose strings may run over several lines. */
    public static SilencingComments after(Highlighter highlighter, String mark) {
        return new SilencingComments(mark, span -> endOfLineOutsideStrings(span, highlighter, mark));
    }

    private static int endOfLineOutsideStrings(Span span, Highlighter highlighter, String mark) {
        String text = span.source().text();
        int state = Highlighter.START;
        int start = 0;
        while (true) {
            int end = Characters.endOfLine(text, start);
            String line = text.substring(start, end);
            if (end == text.length() || (end >= span.start() && endsInComment(line + " " + mark, state, highlighter))) {
                return end;
            }
            state = highlighter.highlight(line, state, (from, to, style) -> {});
            start = end + 1;
        }
    }

    private static boolean endsInComment(String line, int state, Highlighter highlighter) {
        List<Highlighter.Style> styles = new ArrayList<>();
        highlighter.highlight(line, state, (from, to, style) -> styles.add(style));
        return styles.contains(Highlighter.Style.COMMENT);
    }

    public List<Diagnostic> apply(List<Diagnostic> diagnostics) {
        Map<Origin, Boolean> hasAny = new HashMap<>();
        return diagnostics.stream()
                .filter(problem -> problem.isError()
                        || !hasAny.computeIfAbsent(
                                problem.span().origin(),
                                origin -> hasAny(problem.span().source()))
                        || !isSilenced(problem.span()))
                .toList();
    }

    public Publication apply(Publication page) {
        return new Publication(page.details(), page.files(), apply(page.warnings()));
    }

    private boolean hasAny(Source source) {
        return source.text().contains(opening());
    }

    private boolean isSilenced(Span span) {
        int comment = span.source().text().indexOf(commentFor(span), span.start());
        return comment >= 0
                && (comment < span.source().endOfLine(span.start()) || comment < endOfLine.applyAsInt(span));
    }

    /** An error cannot be silenced. */
    public Optional<QuickFix> fixFor(Diagnostic problem) {
        if (problem.isError()) {
            return Optional.empty();
        }
        Span span = problem.span();
        String title = "Ignore the %s about %s on this line"
                .formatted(problem.severity().label(), Wording.quote(wordsOf(span)));
        Span end = span.source().at(endOfLine.applyAsInt(span));
        return Optional.of(new QuickFix(title, new TextEdit(end, "  " + commentFor(span))));
    }

    private String opening() {
        return mark + " ignore \"";
    }

    private String commentFor(Span span) {
        return opening() + wordsOf(span) + '"';
    }

    /** The start of what is marked, without quotes, and short of any comment. */
    private String wordsOf(Span span) {
        String line = Characters.lines(span.text()).findFirst().orElse("");
        int comment = line.indexOf(mark, 1);
        String words = (comment < 0 ? line : line.substring(0, comment))
                .replace("\"", "")
                .strip();
        if (words.length() <= LONGEST_WORDS) {
            return words;
        }
        int space = words.lastIndexOf(' ', LONGEST_WORDS);
        return words.substring(0, space > 0 ? space : words.offsetByCodePoints(0, LONGEST_WORDS / 2));
    }
}
