package lamplight.ide.workspace;

import java.util.Set;
import javax.swing.text.Segment;
import lamplight.language.Highlighter;
import lamplight.language.TextFormat;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerBase;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Connects a format's highlighter to the editor's text model. */
public final class HighlightedText {
    public static final String SYNTAX = "text/lamplight";

    /** Longer lines are left plain, so that no file can make painting slow. */
    private static final int LONGEST_STYLED_LINE = 20_000;

    private HighlightedText() {}

    public static RSyntaxDocument create(TextFormat format) {
        TokenMakerFactory factory = new TokenMakerFactory() {
            @Override
            protected TokenMaker getTokenMakerImpl(String key) {
                return new Tokens(format);
            }

            @Override
            public Set<String> keySet() {
                return Set.of(SYNTAX);
            }
        };
        return new RSyntaxDocument(factory, SYNTAX);
    }

    /** The editor's token type that stands for a style. */
    public static int tokenType(Highlighter.Style style) {
        return switch (style) {
            case PLAIN -> TokenTypes.IDENTIFIER;
            case COMMENT -> TokenTypes.COMMENT_EOL;
            case BLOCK -> TokenTypes.RESERVED_WORD;
            case KEYWORD -> TokenTypes.RESERVED_WORD_2;
            case CONDITION -> TokenTypes.DATA_TYPE;
            case COMMAND -> TokenTypes.FUNCTION;
            case DEFINITION -> TokenTypes.ANNOTATION;
            case TEXT -> TokenTypes.LITERAL_STRING_DOUBLE_QUOTE;
            case NUMBER -> TokenTypes.LITERAL_NUMBER_DECIMAL_INT;
            case REFERENCE -> TokenTypes.VARIABLE;
            case MARKUP -> TokenTypes.PREPROCESSOR;
            case PUNCTUATION -> TokenTypes.OPERATOR;
        };
    }

    /** The editor carries a line's last token type to the next line. A negative type holds the highlighter's state. */
    private static final class Tokens extends TokenMakerBase {
        private final TextFormat format;
        private final Highlighter highlighter;
        private int done;

        Tokens(TextFormat format) {
            this.format = format;
            this.highlighter = format.highlighter();
        }

        @Override
        public Token getTokenList(Segment line, int previousType, int offset) {
            resetTokenList();
            done = 0;
            int state = Math.max(0, -previousType);
            if (line.count <= LONGEST_STYLED_LINE) {
                state = highlighter.highlight(line.toString(), state, (start, end, style) -> {
                    addUpTo(start, Highlighter.Style.PLAIN, line, offset);
                    addUpTo(end, style, line, offset);
                });
            }
            addUpTo(line.count, Highlighter.Style.PLAIN, line, offset);
            if (state == Highlighter.START) {
                addNullToken();
            } else {
                int end = line.offset + line.count;
                addToken(line.array, end, end - 1, -state, offset + line.count);
            }
            return firstToken;
        }

        /** Each run of blanks is a token of its own, because the editor wraps lines between tokens. */
        private void addUpTo(int end, Highlighter.Style style, Segment line, int offset) {
            while (done < end) {
                boolean blank = Character.isWhitespace(line.charAt(done));
                int start = done;
                while (done < end && Character.isWhitespace(line.charAt(done)) == blank) {
                    done++;
                }
                int type = blank ? TokenTypes.WHITESPACE : tokenType(style);
                addToken(line.array, line.offset + start, line.offset + done - 1, type, offset + start);
            }
        }

        @Override
        public String[] getLineCommentStartAndEnd(int languageIndex) {
            return format.lineComment().isEmpty()
                    ? new String[] {"/* ", " */"}
                    : new String[] {format.lineComment() + " ", null};
        }
    }
}
