package lamplight.text;

import java.util.Comparator;
import java.util.List;

/** Takes comments out of a text, with the blanks and the lines that they would leave behind. */
public final class CommentCutter {
    private static final String LICENCE = "/*!";

    private CommentCutter() {}

    public static String fromScript(Source script) {
        return fromCode(script, ScriptScanner.commentsIn(script));
    }

    public static String fromStyleSheet(Source sheet) {
        return fromCode(sheet, new StyleSheet(sheet).comments());
    }

    private static String fromCode(Source code, List<Span> comments) {
        return apply(
                code,
                comments.stream()
                        .filter(comment -> !comment.text().startsWith(LICENCE))
                        .map(comment -> new TextEdit(comment, standIn(comment)))
                        .toList());
    }

    /** A comment in the middle of a line may keep two words apart, and a line break in one may end a statement. */
    private static String standIn(Span comment) {
        String text = comment.source().text();
        if (comment.start() == 0 || endsLine(text, comment.end())) {
            return "";
        }
        if (comment.text().contains("\n")) {
            return "/*\n*/";
        }
        boolean isSpaced =
                Characters.isSpace(text.charAt(comment.start() - 1)) || Characters.isSpace(text.charAt(comment.end()));
        return isSpaced ? "" : "/**/";
    }

    /** Makes some edits, and tidies the line after each that only removes. An edit inside another is passed over. */
    public static String apply(Source source, List<TextEdit> edits) {
        String text = source.text();
        StringBuilder kept = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().start()))
                .toList()) {
            if (edit.span().start() < copied) {
                continue;
            }
            kept.append(text, copied, edit.span().start()).append(edit.replacement());
            copied = edit.span().end();
            if (edit.replacement().isEmpty() && endsLine(text, copied)) {
                while (!kept.isEmpty() && Characters.isBlank(kept.charAt(kept.length() - 1))) {
                    kept.setLength(kept.length() - 1);
                }
                boolean isLineEmpty = kept.isEmpty() || kept.charAt(kept.length() - 1) == '\n';
                copied = Math.min(text.length(), source.endOfLine(copied) + (isLineEmpty ? 1 : 0));
            }
        }
        return kept.append(text, copied, text.length()).toString();
    }

    private static boolean endsLine(String text, int offset) {
        int next = Characters.skipBlanks(text, offset);
        return next == text.length() || text.charAt(next) == '\n';
    }
}
