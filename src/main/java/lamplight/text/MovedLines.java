package lamplight.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a line again in a later version of its text. */
public final class MovedLines {
    private MovedLines() {}

    /** Of the lines that read the same, it takes the one with as many above it. If their number has changed, it cannot tell. */
    public static Optional<Span> find(Span old, List<Source> sources) {
        List<Integer> before = linesLike(old, old.source());
        int line = old.source().startOfLine(old.start());
        for (Source source : sources) {
            List<Integer> now = source.origin().equals(old.origin()) ? linesLike(old, source) : List.of();
            if (now.size() == before.size()) {
                int shift = now.get(before.indexOf(line)) - line;
                return Optional.of(source.span(
                        old.start() + shift, Math.min(old.end(), old.source().endOfLine(line)) + shift));
            }
        }
        return Optional.empty();
    }

    /** Where each starts. */
    private static List<Integer> linesLike(Span old, Source source) {
        int start = old.source().startOfLine(old.start());
        String wanted = old.source().span(start, old.source().endOfLine(start)).text();
        List<Integer> starts = new ArrayList<>();
        for (int line = 0; line <= source.text().length(); line = source.endOfLine(line) + 1) {
            if (source.endOfLine(line) - line == wanted.length()
                    && source.text().startsWith(wanted, line)) {
                starts.add(line);
            }
        }
        return starts;
    }
}
