package lamplight.ide.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import lamplight.text.Range;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;
import org.fife.ui.rtextarea.SearchContext;
import org.fife.ui.rtextarea.SearchEngine;

/** What is looked for. A match of no characters does not count. */
record SearchQuery(String text, boolean matchCase, boolean wholeWords, boolean isRegex) {
    /** A search that reads so many characters has gone astray, and would hold the window up. */
    private static final long MOST_READS = 60_000_000;

    private Pattern pattern() throws UnreadableException {
        try {
            String words = isRegex ? Pattern.compile(text).pattern() : Pattern.quote(text);
            return Pattern.compile(
                    (matchCase ? "(?mU)" : "(?miU)") + (wholeWords ? "(?<!\\w)(?:" + words + ")(?!\\w)" : words));
        } catch (PatternSyntaxException e) {
            throw new UnreadableException(Wording.withFullStop(e.getDescription()), e);
        }
    }

    /**
     * The same search, for the editor's engine. The options go inside the pattern, because the engine's own would take
     * {@code boat} in {@code boat_shed} for a whole word.
     */
    SearchContext forEngine(boolean forward) throws UnreadableException {
        SearchContext context = new SearchContext(pattern().pattern(), true);
        context.setRegularExpression(true);
        context.setSearchForward(forward);
        context.setMarkAll(false);
        return context;
    }

    List<Range> matchesIn(String source) throws UnreadableException {
        List<Range> matches = new ArrayList<>();
        forEachMatch(source, match -> matches.add(new Range(match.start(), match.end())));
        return matches;
    }

    /** The edits that replace every match. With a regular expression, {@code $1} and {@code \n} are filled in. */
    List<TextEdit> replacements(Source source, String replacement) throws UnreadableException {
        List<TextEdit> edits = new ArrayList<>();
        try {
            forEachMatch(
                    source.text(),
                    match -> edits.add(new TextEdit(
                            source.span(match.start(), match.end()),
                            isRegex ? SearchEngine.getReplacementText(match, replacement) : replacement)));
        } catch (IndexOutOfBoundsException e) {
            throw new UnreadableException(
                    "In the replacement, $ needs the number of a group that the pattern has. Write \\$ for a dollar, and \\\\ for a backslash.",
                    e);
        }
        return edits;
    }

    private void forEachMatch(String source, Consumer<Matcher> work) throws UnreadableException {
        if (text.isEmpty()) {
            return;
        }
        Matcher matcher = pattern().matcher(new CountedText(source));
        try {
            while (matcher.find()) {
                if (matcher.end() > matcher.start()) {
                    work.accept(matcher);
                }
            }
        } catch (CancellationException | StackOverflowError e) {
            throw new UnreadableException("This pattern takes too long.", e);
        }
    }

    /** A text that stops a search which reads too much of it. */
    private static final class CountedText implements CharSequence {
        private final String text;
        private long reads;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++reads > MOST_READS) {
                throw new CancellationException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
