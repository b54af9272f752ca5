package lamplight.agi.syntax;

import javax.swing.text.Style;
import lamplight.agi.model.Kind;
import lamplight.language.Highlighter;
import lamplight.text.Characters;

/** Colours source in the fan syntax. Its state is the number of block comments that are open. */
final class FanHighlighter implements Highlighter {
    @Override
    public int highlight(String line, int state, Sink sink) {
        int depth = state;
        int at = 0;
        String previous = "";
        while (at < line.length()) {
            int end = at + 1;
            if (depth > 0 || line.startsWith("/*", at)) {
                FanLexer.CommentEnd comment =
                        depth > 0 ? FanLexer.endOfComment(line, at, depth) : FanLexer.endOfComment(line, at + 2, 1);
                end = comment.at();
                depth = comment.depth();
                sink.accept(at, end, Style.COMMENT);
            } else if (FanLexer.startsLineComment(line, at)) {
                end = line.length();
                sink.accept(at, end, Style.COMMENT);
            } else if (line.charAt(at) == '"') {
                int close = SierraLexer.endOfString(line, end);
                end = close < 0 ? line.length() : close;
                sink.accept(at, end, Style.TEXT);
            } else if (!Characters.isBlank(line.charAt(at))) {
                end = FanLexer.endOfToken(line, at);
                String word = line.substring(at, end);
                boolean isDeclared = previous.equalsIgnoreCase(FanKeyword.DEFINE.word()) || line.startsWith(":", end);
                sink.accept(at, end, isDeclared ? Style.DEFINITION : styleOf(word));
                previous = word;
            }
            at = end;
        }
        return depth;
    }

    private static Style styleOf(String word) {
        if (!FanLexer.isNamePart(word.charAt(0))) {
            return Style.PUNCTUATION;
        }
        if (FanLexer.isNumber(word)) {
            return Style.NUMBER;
        }
        return FanKeyword.spelled(word)
                .map(keyword -> keyword.isDirective() ? Style.KEYWORD : Style.BLOCK)
                .or(() -> FanCommand.spelled(word)
                        .map(command -> command.kind() == Kind.TEST ? Style.CONDITION : Style.COMMAND))
                .or(() -> Marker.spelled(word).map(marker -> Style.REFERENCE))
                .orElse(Style.PLAIN);
    }
}
