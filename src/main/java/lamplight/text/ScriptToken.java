package lamplight.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A token of JavaScript. A string's text and offsets leave its quotes out. */
public record ScriptToken(Kind kind, String text, int start, int end) {
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        STRING,
        REGEX,
        MARK,
        COMMENT
    }

    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\(?:x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{\\p{XDigit}{1,5}}|.)");

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** Whether it is this mark, keyword or name. */
    public boolean is(String spelling) {
        return kind != Kind.STRING && text.equals(spelling);
    }

    /** What a string holds once its escapes are read. */
    public String value() {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(characterOf(escape)));
    }

    private static String characterOf(MatchResult escape) {
        String code = escape.group().substring(1);
        return switch (code) {
            case "\n" -> "";
            case "n", "r", "t" -> " ";
            default ->
                code.length() <= 2 ? code : Character.toString(Integer.parseInt(code.replaceAll("[xu{}]", ""), 16));
        };
    }
}
