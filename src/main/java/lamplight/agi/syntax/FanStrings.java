package lamplight.agi.syntax;

import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.model.Bytes;

/** Reads and writes the escapes in the fan syntax's strings. */
public final class FanStrings {
    /** A backslash, and the code of a byte or else the character after it. */
    public static final Pattern ESCAPE = Pattern.compile("\\\\(?:x(?!00)(\\p{XDigit}{2})|(.))", Pattern.DOTALL);

    private static final char DELETE = 0x7F;

    private FanStrings() {}

    /** AGI Studio keeps a backslash that starts no escape, and WinAGI drops it. */
    public static String read(String written, boolean keepsBackslashes) {
        return ESCAPE.matcher(written)
                .replaceAll(escape -> Matcher.quoteReplacement(meaningOf(escape, keepsBackslashes)));
    }

    private static String meaningOf(MatchResult escape, boolean keepsBackslashes) {
        if (escape.group(1) != null) {
            return Bytes.decode(HexFormat.of().parseHex(escape.group(1)));
        }
        return switch (escape.group(2)) {
            case "n" -> "\n";
            case "\"", "\\" -> escape.group(2);
            default -> keepsBackslashes ? escape.group() : escape.group(2);
        };
    }

    public static String quoted(String text) {
        StringBuilder written = new StringBuilder("\"");
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\n') {
                written.append("\\n");
            } else if (character == '"' || character == '\\') {
                written.append('\\').append(character);
            } else if (character < ' ' || character == DELETE) {
                written.append("\\x%02X".formatted((int) character));
            } else {
                written.append(character);
            }
        }
        return written.append('"').toString();
    }
}
