package lamplight.agi.syntax;

import static java.util.stream.Collectors.toSet;

import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.text.Style;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Reserved;
import lamplight.agi.model.Var;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.text.Characters;

/** Colours source in Sierra's syntax. A game can rename anything, so any name before a bracket is taken for an action or a test. */
final class SierraHighlighter implements Highlighter {
    private static final int IN_STRING = 1;
    private static final int PAST_THE_END = 2;
    private static final Map<String, Check> TESTS = Keyword.bySpelling(Check.ALL);
    private static final Set<String> RESERVED = Stream.<Reserved>concat(
                    Stream.of(Var.values()), Stream.of(Flag.values()))
            .map(Keyword::word)
            .collect(toSet());

    @Override
    public int highlight(String line, int state, Sink sink) {
        int at = 0;
        String previous = "";
        boolean inString = state == IN_STRING;
        while (at < line.length()) {
            char first = line.charAt(at);
            int end = at + 1;
            if (state == PAST_THE_END
                    || first == SierraLexer.END_OF_FILE
                    || (first == SierraLexer.COMMENT && !inString)) {
                sink.accept(at, line.length(), Style.COMMENT);
                return first == SierraLexer.COMMENT && state != PAST_THE_END ? START : PAST_THE_END;
            }
            if (inString || first == '"') {
                int close = SierraLexer.endOfString(line, inString ? at : end);
                inString = close < 0;
                end = inString ? line.length() : close;
                sink.accept(at, end, Style.TEXT);
            } else if (!Characters.isBlank(first)) {
                end = SierraLexer.endOfToken(line, at);
                String word = line.substring(at, end);
                sink.accept(at, end, styleOf(word, previous, line.startsWith("(", Characters.skipBlanks(line, end))));
                previous = word;
            }
            at = end;
        }
        return inString ? IN_STRING : state == PAST_THE_END ? state : START;
    }

    private static Style styleOf(String word, String previous, boolean isCalled) {
        if (SierraLexer.startsNumber(word, 0)) {
            return Style.NUMBER;
        }
        if (!SierraLexer.isNamePart(word.charAt(0))) {
            return Style.PUNCTUATION;
        }
        if (Directive.spelled(word).isPresent() || Control.spelled(word).isPresent()) {
            return Control.spelled(word).isPresent() ? Style.BLOCK : Style.KEYWORD;
        }
        if (Directive.spelled(previous).isPresent() || previous.equals(":")) {
            return Style.DEFINITION;
        }
        if (isCalled) {
            return TESTS.containsKey(word) ? Style.CONDITION : Style.COMMAND;
        }
        return RESERVED.contains(word) ? Style.REFERENCE : Style.PLAIN;
    }
}
