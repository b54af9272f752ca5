package lamplight.scottkit.decompiler;

import java.util.regex.Pattern;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.syntax.Directive;

/** ScottKit source that is being written, a line at a time. */
final class SourceText {
    private static final Pattern BARE_IN_SCOTTKIT = Pattern.compile("[!\\w-]+");

    private final StringBuilder out = new StringBuilder();

    /** A word or a name, in quotes if ScottKit needs them. It takes a direction for a keyword. */
    static String word(String word) {
        return isKeyword(word) || !BARE_IN_SCOTTKIT.matcher(word).matches() ? quoted(word) : word;
    }

    private static boolean isKeyword(String word) {
        return Directive.spelled(word).isPresent() || Direction.words().contains(word);
    }

    static String quoted(String text) {
        return '"' + text + '"';
    }

    void heading(String title) {
        line("# " + title + "\n");
    }

    void line(String text) {
        out.append(text).append('\n');
    }

    void indented(String text) {
        line("    " + text);
    }

    String text() {
        return out.toString().stripTrailing() + "\n";
    }
}
