package lamplight.language.parsing;

import java.util.List;
import lamplight.language.Diagnostic;
import lamplight.language.QuickFix;
import lamplight.language.Severity;
import lamplight.text.Anchor;
import lamplight.text.NearWords;
import lamplight.text.Range;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** A diagnostic that one block is enough to find. It is kept with the block, and so has a range, not a span. */
public record Fault(Severity severity, Range range, String message, List<Fix> fixes) {
    public record Fix(String title, Range range, String replacement) {}

    public static Fault error(Range range, String message) {
        return new Fault(Severity.ERROR, range, message, List.of());
    }

    public static Fault warning(Range range, String message) {
        return new Fault(Severity.WARNING, range, message, List.of());
    }

    public Fault withFix(String title, Range where, String replacement) {
        return new Fault(severity, range, message, List.of(new Fix(title, where, replacement)));
    }

    /** Adds "Did you mean…?" and its fix, if a candidate is close to what was written. */
    public Fault suggesting(String written, Iterable<String> candidates) {
        return NearWords.closest(written, candidates).map(this::meaning).orElse(this);
    }

    public Fault meaning(String replacement) {
        String quoted = Wording.quote(replacement);
        return new Fault(severity, range, message + " Did you mean " + quoted + "?", fixes)
                .withFix("Change to " + quoted, range, replacement);
    }

    public Diagnostic at(Anchor anchor) {
        List<QuickFix> quickFixes = fixes.stream()
                .map(fix -> new QuickFix(fix.title(), new TextEdit(anchor.span(fix.range()), fix.replacement())))
                .toList();
        return new Diagnostic(severity, anchor.span(range), message, quickFixes);
    }
}
