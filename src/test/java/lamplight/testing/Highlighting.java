package lamplight.testing;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.Highlighter;
import lamplight.language.TextFormat;

/** Shows a highlighter's work as text. */
public final class Highlighting {
    private Highlighting() {}

    /** Each styled stretch as "STYLE:text", in order. */
    public static List<String> of(TextFormat format, String text) {
        List<String> styled = new ArrayList<>();
        int state = Highlighter.START;
        for (String line : text.lines().toList()) {
            state = format.highlighter().highlight(line, state, (start, end, style) -> {
                if (style != Highlighter.Style.PLAIN
                        && !line.substring(start, end).isBlank()) {
                    styled.add(style + ":" + line.substring(start, end).strip());
                }
            });
        }
        return styled;
    }
}
