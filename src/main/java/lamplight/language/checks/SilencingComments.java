package lamplight.language.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import lamplight.language.Diagnostic;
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

    /** For a language whose strings may run over several lines. It is given a source's strings, in order. */
    public static SilencingComments pastStrings(String mark, Function<Source, List<Span>> stringsIn) {
        return new SilencingComments(mark, span -> {
            Source source = span.source();
            int end = source.endOfLine(span.start());
            for (Span string : stringsIn.apply(source)) {
                if (string.start() < end && end < string.end()) {
                    end = source.endOfLine(string.end());
                }
            }
            return end;
        });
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
        return new Publication(
                page.details(), page.files(), page.keepsComments(), page.settings(), apply(page.warnings()));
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
