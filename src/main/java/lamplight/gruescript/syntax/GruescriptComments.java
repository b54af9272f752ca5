package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.language.parsing.SettingComment;
import lamplight.text.Anchor;
import lamplight.text.CommentCutter;
import lamplight.text.HtmlComments;
import lamplight.text.Origin;
import lamplight.text.Range;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Takes the comments out of a Gruescript source: its own, those of its {@code js} lines, and those of its HTML. */
public final class GruescriptComments {
    private static final Pattern BRACES_OR_WORDS = Pattern.compile("(\\{[^{}]*}|[{}])|[^{}]+");

    private static final Pattern LABEL = Pattern.compile("/[/*]+\\s*\\S+");

    private GruescriptComments() {}

    /** {@code keptSettings} has the value of each setting that is to stay. */
    public static String cutFrom(Source source, Set<Span> keptSettings) {
        String text = source.text();
        Anchor anchor = new Anchor(source, 0);
        List<TextEdit> edits = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            Line line = new Line(text, at, 0);
            String bare = withoutInnerComments(line.text());
            Optional<SettingComment> setting = Keywords.SETTINGS
                    .parse(text, at, 0, fault -> {})
                    .filter(comment -> keptSettings.contains(anchor.span(comment.valueRange())));
            int end = Math.min(line.next() - 1, text.length());
            if (!bare.equals(line.text())) {
                edits.add(ending(source.span(line.whole().range().start(), end), bare));
            } else if (setting.isPresent()) {
                edits.add(ending(source.span(setting.get().whole().end(), end), ""));
            } else if (line.comment() >= 0) {
                edits.add(ending(
                        source.span(bare.isEmpty() ? at : line.whole().range().end(), end), ""));
            }
            at = line.next();
        }
        return CommentCutter.apply(source, edits);
    }

    /** A backslash that came to be last on its line would join the next line to it, so an empty comment follows it. */
    private static TextEdit ending(Span rest, String text) {
        boolean endsInBackslash =
                text.isEmpty() ? rest.source().text().startsWith("\\", rest.start() - 1) : text.endsWith("\\");
        return new TextEdit(rest, endsInBackslash ? text + " #" : text);
    }

    private static String withoutInnerComments(String text) {
        if (!text.contains("<!--") && !text.contains("//") && !text.contains("/*")) {
            return text;
        }
        Source line = new Source(new Origin(""), text);
        Anchor anchor = new Anchor(line, 0);
        List<TextEdit> edits = new ArrayList<>();
        if (InstructionParser.parseAlone(text) instanceof Instruction.Call call) {
            Span rest = anchor.span(call.text().range());
            edits.addAll(call.opcode() == Assertion.JS ? List.of(bareScript(rest)) : emptiedComments(rest));
            call.message()
                    .map(message -> anchor.span(message.range()))
                    .ifPresent(message -> edits.addAll(
                            call.opcode() == Assertion.JS && endsInLabel(rest)
                                    ? List.of(new TextEdit(message, "<!---->"))
                                    : emptiedComments(message)));
        } else if (!text.startsWith(Attribute.ID.word() + " ")) {
            edits.addAll(emptiedComments(line.span(0, text.length())));
        }
        return TextEdit.applied(text, edits);
    }

    /** After "// TODO", the engine takes the colon to start a message, and the author meant the rest of a note. */
    private static boolean endsInLabel(Span code) {
        return InstructionParser.commentCutShort(code.text())
                .filter(LABEL.asMatchPredicate())
                .isPresent();
    }

    /** A {@code js} line needs some code, and one that is all comment does not hold. */
    private static TextEdit bareScript(Span code) {
        String bare = CommentCutter.fromScript(new Source(code.origin(), code.text()));
        return new TextEdit(code, bare.isBlank() ? "false" : bare.strip());
    }

    /** The marks stay because an empty text means something else, and the braces because they are worked out. */
    private static List<TextEdit> emptiedComments(Span prose) {
        Anchor anchor = new Anchor(prose.source(), prose.start());
        List<TextEdit> edits = new ArrayList<>();
        for (Range comment : HtmlComments.in(prose.text())) {
            Span words = anchor.span(comment);
            edits.add(new TextEdit(words, BRACES_OR_WORDS.matcher(words.text()).replaceAll("$1")));
        }
        return edits;
    }
}
