package lamplight.scottkit.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.swing.text.Style;
import lamplight.language.Highlighter;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;
import lamplight.text.Characters;

/** Colours both dialects. What it carries from line to line is an open string, or the kind of {@code %} body. */
public final class ScottHighlighter implements Highlighter {
    private static final int IN_STRING = 1;
    private static final int BEFORE_DESCRIPTION = 2;
    private static final int IN_DESCRIPTION = 4;
    private static final int OF_ITEM = 8;
    private static final int IN_PERCENT_CONDITIONS = 16;

    @Override
    public int highlight(String line, int state, Sink sink) {
        int start = Characters.skipBlanks(line, 0);
        if (state == IN_STRING) {
            int close = line.indexOf('"');
            sink.accept(0, close < 0 ? line.length() : close + 1, Style.TEXT);
            return close < 0 ? IN_STRING : new LineStyler(line, sink, START).styleFrom(close + 1);
        }
        if (ScottSettings.PARSER.highlight(line, sink)) {
            return state;
        }
        int comment = Characters.startOfComment(line, start);
        String content = line.substring(start, Characters.trimEnd(line, start, comment));
        if (isDescription(content, state)) {
            sink.accept(start, comment, Style.TEXT);
            sink.accept(comment, line.length(), Style.COMMENT);
            return IN_DESCRIPTION | (state & OF_ITEM);
        }
        return new LineStyler(line, sink, state).styleFrom(start);
    }

    private static boolean isDescription(String content, int state) {
        if (content.isEmpty() || content.startsWith("%")) {
            return false;
        }
        return (state & BEFORE_DESCRIPTION) != 0
                || ((state & IN_DESCRIPTION) != 0 && !PercentParser.endsDescription(content, (state & OF_ITEM) != 0));
    }

    /** Styles the words of one line, counting off each keyword's arguments so that they are not taken as keywords. */
    private static final class LineStyler {
        private final String line;
        private final Sink sink;
        private final Deque<Style> awaited = new ArrayDeque<>();
        private int state;
        private boolean conditionIsNext;
        private boolean inGroup;

        LineStyler(String line, Sink sink, int state) {
            this.line = line;
            this.sink = sink;
            this.state = state;
            this.conditionIsNext = state == IN_PERCENT_CONDITIONS;
        }

        int styleFrom(int start) {
            for (int at = start; at < line.length(); at = Characters.skipBlanks(line, at)) {
                at = styleToken(at, at == Characters.skipBlanks(line, 0));
            }
            return state;
        }

        private int styleToken(int at, boolean startsLine) {
            char c = line.charAt(at);
            if (c == '#') {
                return styled(at, line.length(), Style.COMMENT);
            }
            if (c == '"') {
                return string(at);
            }
            int end = c == '%' && startsLine ? at + 1 : at;
            while (end < line.length() && Lexer.isWordPart(line.charAt(end))) {
                end++;
            }
            if (end == at) {
                awaited.clear();
                return styled(at, at + 1, c == '%' ? Style.NUMBER : Style.PUNCTUATION);
            }
            String word = line.substring(at, end);
            boolean takesText =
                    awaited.isEmpty() && (word.equalsIgnoreCase(Result.MSG) || word.equalsIgnoreCase("%comment"));
            styled(at, end, styleOf(word, startsLine));
            return takesText ? styled(end, Characters.startOfComment(line, end), Style.TEXT) : end;
        }

        private int string(int open) {
            int close = line.indexOf('"', open + 1);
            if (close < 0) {
                state = IN_STRING;
                return styled(open, line.length(), Style.TEXT);
            }
            Optional<Condition> condition = Condition.spelled(line.substring(open + 1, close));
            if (conditionIsNext && condition.isPresent()) {
                return styled(open, close + 1, keyword(condition.get(), Style.CONDITION));
            }
            awaited.poll();
            return styled(open, close + 1, Style.TEXT);
        }

        private Style styleOf(String word, boolean startsLine) {
            Optional<Directive> directive =
                    Directive.spelled(word).filter(each -> startsLine || word.equals(each.word()));
            boolean connective = directive
                    .filter(each -> each == Directive.WHEN || each == Directive.AND)
                    .isPresent();
            if (!connective && !awaited.isEmpty()) {
                Style style = awaited.remove();
                return style == Style.PLAIN && word.matches("-?\\d+") ? Style.NUMBER : style;
            }
            Optional<Condition> condition = Condition.spelled(word);
            if (conditionIsNext && condition.isPresent()) {
                return keyword(condition.get(), Style.CONDITION);
            }
            if (directive.isPresent()) {
                return directive(directive.get(), word.startsWith("%"));
            }
            if (inGroup) {
                return Style.PLAIN;
            }
            return Result.spelled(word)
                    .map(result -> keyword(result, Style.COMMAND))
                    .orElse(word.matches("\\d+") ? Style.NUMBER : Style.PLAIN);
        }

        private Style directive(Directive directive, boolean percent) {
            Style style = keyword(directive, directive.place() == Directive.Place.TOP ? Style.BLOCK : Style.KEYWORD);
            conditionIsNext = directive == Directive.WHEN || directive == Directive.AND;
            inGroup = directive == Directive.VERBGROUP || directive == Directive.NOUNGROUP;
            if (directive == Directive.ACTION) {
                awaited.addAll(List.of(Style.DEFINITION, Style.DEFINITION));
            }
            state = !percent
                    ? START
                    : switch (directive) {
                        case ROOM -> BEFORE_DESCRIPTION;
                        case ITEM -> BEFORE_DESCRIPTION | OF_ITEM;
                        case ACTION, OCCUR -> IN_PERCENT_CONDITIONS;
                        default -> START;
                    };
            return style;
        }

        private Style keyword(Signature keyword, Style style) {
            conditionIsNext = false;
            awaited.clear();
            for (Parameter parameter : keyword.parameters()) {
                awaited.add(
                        switch (parameter) {
                            case NAME -> Style.DEFINITION;
                            case TEXT -> Style.TEXT;
                            case DIRECTION -> Style.REFERENCE;
                            default -> Style.PLAIN;
                        });
            }
            return style;
        }

        private int styled(int start, int end, Style style) {
            sink.accept(start, end, style);
            return end;
        }
    }
}
