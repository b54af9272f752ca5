package lamplight.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.text.NearWords;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Something to tell the author about a place in the text: what was seen, then the likely fix. */
public record Diagnostic(Severity severity, Span span, String message, List<QuickFix> fixes) {
    public static Diagnostic error(Span span, String message) {
        return new Diagnostic(Severity.ERROR, span, message, List.of());
    }

    public static Diagnostic warning(Span span, String message) {
        return new Diagnostic(Severity.WARNING, span, message, List.of());
    }

    public static Diagnostic hint(Span span, String message) {
        return new Diagnostic(Severity.HINT, span, message, List.of());
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic withFix(String title, TextEdit edit) {
        return withFix(new QuickFix(title, edit));
    }

    public Diagnostic withFix(QuickFix fix) {
        List<QuickFix> all = new ArrayList<>(fixes);
        all.add(fix);
        return new Diagnostic(severity, span, message, List.copyOf(all));
    }

    /** Adds "Did you mean…?" and its fix, if a candidate is close to the span's text. */
    public Diagnostic suggesting(Iterable<String> candidates) {
        return meaning(NearWords.closest(span.text(), candidates));
    }

    public Diagnostic meaning(Optional<String> replacement) {
        return replacement.map(this::meaning).orElse(this);
    }

    public Diagnostic meaning(String replacement) {
        String quoted = Wording.quote(replacement);
        return new Diagnostic(severity, span, message + " Did you mean " + quoted + "?", fixes)
                .withFix(QuickFix.changingTo(replacement, span));
    }

    /** As the command line prints it. */
    @Override
    public String toString() {
        return span + ": " + severity.label() + ": " + message;
    }
}
