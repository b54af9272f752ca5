package lamplight.language.checks;

import java.util.List;
import java.util.Optional;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.QuickFix;
import lamplight.language.Severity;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/**
 * The first line of a room, a thing or the like, which has been lost. That would bring a problem on each line under it
 * and wherever it is named, so the game is checked as if the line were there, and the loss is reported once.
 *
 * @param firstWord of the first line that is left of it
 * @param name absent if nothing in the game names it
 * @param line what to put back
 */
public record MissingDeclaration(
        Span firstWord, Severity severity, String keyword, Optional<String> name, String line) {
    /** Whether a name that nothing declares has lost its declaration, rather than being mistyped each time. */
    public static boolean isLikely(long linesThatNameIt) {
        return linesThatNameIt > 1;
    }

    /** One error for all the uses of a name, when nothing shows where it was declared. */
    public static Diagnostic somewhere(Diagnostic unknownName, long linesThatNameIt, String keyword) {
        String message = "%s It is named on %d lines, so its %s line is probably missing."
                .formatted(unknownName.message(), linesThatNameIt, Wording.quote(keyword));
        return Diagnostic.error(unknownName.span(), message);
    }

    public Diagnostic diagnostic() {
        String lost = name.map(known -> "The line " + Wording.quote(keyword + " " + known))
                .orElse(Wording.capitalise(Wording.withArticle(keyword)) + "'s first line");
        String message =
                lost + " seems to be missing above this one, so these lines are read as part of what comes before.";
        Span start = source().at(source().startOfLine(firstWord.start()));
        return new Diagnostic(severity, firstWord, message, List.of())
                .withFix("Add the line " + Wording.quote(line), new TextEdit(start, line + "\n"));
    }

    /** The source with the line put back. */
    public Source repaired() {
        return new Source(firstWord.origin(), TextEdit.applied(source().text(), List.of(repair())));
    }

    /** It takes the place of an empty line if it can, so that the line numbers in other messages stay true. */
    private TextEdit repair() {
        int start = source().startOfLine(firstWord.start());
        return source().followsEmptyLine(start)
                ? new TextEdit(source().at(start - 1), line)
                : new TextEdit(source().at(start), line + "\n");
    }

    /** The problems of the game as it stands, given those that it has once it is repaired. */
    public Diagnostics explain(List<Diagnostic> ofRepaired) {
        Diagnostics explained = new Diagnostics();
        explained.add(diagnostic());
        for (Diagnostic problem : ofRepaired) {
            if (!isOnAddedLine(problem.span())) {
                List<QuickFix> fixes =
                        problem.fixes().stream().map(this::unrepaired).toList();
                explained.add(new Diagnostic(problem.severity(), unrepaired(problem.span()), problem.message(), fixes));
            }
        }
        return explained;
    }

    private boolean isOnAddedLine(Span span) {
        int offset = span.start() - repair().span().start();
        return span.origin().equals(firstWord.origin()) && offset >= 0 && offset < line.length();
    }

    private QuickFix unrepaired(QuickFix fix) {
        return new QuickFix(
                fix.title(),
                new TextEdit(unrepaired(fix.edit().span()), fix.edit().replacement()));
    }

    private Span unrepaired(Span span) {
        return span.origin().equals(firstWord.origin())
                ? source().span(unrepaired(span.start()), unrepaired(span.end()))
                : span;
    }

    private int unrepaired(int offset) {
        TextEdit repair = repair();
        int start = repair.span().start();
        return offset <= start
                ? offset
                : Math.max(start, offset - repair.replacement().length());
    }

    private Source source() {
        return firstWord.source();
    }
}
