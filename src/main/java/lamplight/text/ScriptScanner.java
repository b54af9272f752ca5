package lamplight.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.ScriptToken.Kind;

/**
 * Turns JavaScript into tokens. It knows no grammar, so it reads syntax that is newer than any parser at hand. A
 * template comes out as the sum that it stands for: <code>`a${b}c`</code> as {@code ('a' + (b) + 'c')}.
 */
public final class ScriptScanner {
    /** Those after which a value can start. */
    private static final Set<String> KEYWORDS = Set.of("""
            await case catch class const default delete do else extends for function if in instanceof let new of \
            return switch throw typeof var void while with yield""".split(" "));

    private static final Set<String> BEFORE_CONDITION = Set.of("if", "for", "while", "with");
    private static final Set<String> ENDS_VALUE = Set.of(")", "]", "++", "--");
    private static final Pattern COMMENT = Pattern.compile("//[^\\n\\r\\u2028\\u2029]*+|(?s:/\\*.*?(?:\\*/|\\z))");
    private static final Pattern REGEX =
            Pattern.compile("/(?:[^\\\\/\\[\\n]++|\\\\.|\\[(?:[^\\\\\\]\\n]++|\\\\.)*+])++/[a-z]*+");
    private static final Pattern NUMBER = Pattern.compile("[0-9][\\w.]*+");
    private static final Pattern MARK =
            Pattern.compile("(?s)\\.\\.\\.|[=!]==?|=>|\\+\\+|--|\\?\\.(?![0-9])|[-+*/%<>]=|.");

    private enum Bracket {
        PLAIN,
        CONDITION,
        TEMPLATE_HOLE
    }

    private final String code;
    private final Matcher matcher;
    private final List<ScriptToken> tokens = new ArrayList<>();
    private final Deque<Bracket> open = new ArrayDeque<>();
    private ScriptToken last = new ScriptToken(Kind.MARK, ";", 0, 0);
    private boolean mayStartValue = true;
    private int at;

    private ScriptScanner(String code) {
        this.code = code;
        this.matcher = MARK.matcher(code);
    }

    public static List<ScriptToken> scan(String code) {
        ScriptScanner scanner = new ScriptScanner(code);
        while (scanner.at < code.length()) {
            scanner.next();
        }
        return scanner.tokens;
    }

    public static List<Span> commentsIn(Source script) {
        return scan(script.text()).stream()
                .filter(token -> token.is(Kind.COMMENT))
                .map(token -> script.span(token.start(), token.end()))
                .toList();
    }

    private void next() {
        char c = code.charAt(at);
        if (Characters.isSpace(c)) {
            at++;
        } else if (c == '/' && sees(COMMENT)) {
            tokens.add(new ScriptToken(Kind.COMMENT, matcher.group(), at, matcher.end()));
            at = matcher.end();
        } else if (c == '/' && mayStartValue && sees(REGEX)) {
            take(Kind.REGEX, matcher.end());
        } else if (c == '"' || c == '\'') {
            string(c);
        } else if (c == '`') {
            templatePiece(true);
        } else if (c == '}' && open.peek() == Bracket.TEMPLATE_HOLE) {
            open.pop();
            imply(")", "+");
            templatePiece(false);
        } else if (Character.isDigit(c) && sees(NUMBER)) {
            take(Kind.NUMBER, matcher.end());
        } else if (isNamePart(c)) {
            name();
        } else if (sees(MARK)) {
            mark(c);
        }
    }

    private boolean sees(Pattern pattern) {
        return matcher.usePattern(pattern).region(at, code.length()).lookingAt();
    }

    private static boolean isNamePart(char c) {
        return Characters.isNamePart(c) || c == '$' || c == '#';
    }

    private void name() {
        int end = at;
        while (end < code.length() && isNamePart(code.charAt(end))) {
            end++;
        }
        boolean isMember = last.is(".") || last.is("?.");
        take(!isMember && KEYWORDS.contains(code.substring(at, end)) ? Kind.KEYWORD : Kind.NAME, end);
    }

    /** A slash after the bracket that closes a condition starts a regular expression, and after any other divides. */
    private void mark(char c) {
        if (c == '(' || c == '{') {
            boolean isCondition = c == '(' && last.is(Kind.KEYWORD) && BEFORE_CONDITION.contains(last.text());
            open.push(isCondition ? Bracket.CONDITION : Bracket.PLAIN);
        }
        take(Kind.MARK, matcher.end());
        if ((c == ')' || c == '}') && open.poll() == Bracket.CONDITION) {
            mayStartValue = true;
        }
    }

    /** A string that is never closed ends with its line. */
    private void string(char quote) {
        int end = ++at;
        while (end < code.length() && code.charAt(end) != quote && code.charAt(end) != '\n') {
            end = pastCharacter(end);
        }
        take(Kind.STRING, end);
        at++;
    }

    private void templatePiece(boolean isFirst) {
        int end = ++at;
        while (end < code.length() && code.charAt(end) != '`' && !code.startsWith("${", end)) {
            end = pastCharacter(end);
        }
        boolean hasHole = code.startsWith("${", end);
        if (isFirst && hasHole) {
            imply("(");
        }
        take(Kind.STRING, end);
        if (hasHole) {
            imply("+", "(");
            open.push(Bracket.TEMPLATE_HOLE);
        } else if (!isFirst) {
            imply(")");
        }
        at += hasHole ? 2 : 1;
    }

    private int pastCharacter(int offset) {
        return Math.min(code.length(), offset + (code.charAt(offset) == '\\' ? 2 : 1));
    }

    private void take(Kind kind, int end) {
        add(new ScriptToken(kind, code.substring(at, end), at, end));
        at = end;
    }

    private void imply(String... marks) {
        for (String mark : marks) {
            add(new ScriptToken(Kind.MARK, mark, at, at));
        }
    }

    private void add(ScriptToken token) {
        tokens.add(token);
        last = token;
        mayStartValue = token.is(Kind.KEYWORD) || (token.is(Kind.MARK) && !ENDS_VALUE.contains(token.text()));
    }
}
