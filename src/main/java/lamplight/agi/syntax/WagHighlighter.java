package lamplight.agi.syntax;

import javax.swing.text.Style;
import lamplight.language.Highlighter;
import lamplight.text.Characters;

/** Colours a WinAGI project's file, which has sections of keys and values. */
public final class WagHighlighter implements Highlighter {
    @Override
    public int highlight(String line, int state, Sink sink) {
        int start = Characters.skipBlanks(line, 0);
        int equals = line.indexOf('=');
        if (line.startsWith("#", start)) {
            sink.accept(start, line.length(), Style.COMMENT);
        } else if (line.startsWith("[", start)) {
            sink.accept(start, line.length(), Style.BLOCK);
        } else if (equals > start) {
            sink.accept(start, equals, Style.KEYWORD);
            sink.accept(equals, equals + 1, Style.PUNCTUATION);
        }
        return START;
    }
}
