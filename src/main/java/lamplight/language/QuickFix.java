package lamplight.language;

import lamplight.text.TextEdit;

/** An edit that mends a problem. */
public record QuickFix(String title, TextEdit edit) {}
