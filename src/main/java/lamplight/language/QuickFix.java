package lamplight.language;

import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** An edit that mends a problem. */
public record QuickFix(String title, TextEdit edit) {
    public static QuickFix changingTo(String replacement, Span span) {
        return new QuickFix("Change to " + Wording.quote(replacement), new TextEdit(span, replacement));
    }
}
