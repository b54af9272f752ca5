package lamplight.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Goes from one place to the next, round all of a game's files. */
public final class SourceOrder {
    private SourceOrder() {}

    /** The first that starts after a caret, or going backward, before it. */
    public static <T> Optional<T> next(
            List<T> all, Function<T, Span> spanOf, Span caret, List<Source> sources, boolean forward) {
        List<Origin> files = sources.stream().map(Source::origin).toList();
        Comparator<Span> inText = Comparator.comparingInt((Span span) -> files.indexOf(span.origin()))
                .thenComparingInt(Span::start);
        Comparator<Span> order = forward ? inText : inText.reversed();
        Comparator<Span> wrapping = Comparator.comparing(span -> order.compare(span, caret) <= 0);
        return all.stream().min(Comparator.comparing(spanOf, wrapping.thenComparing(order)));
    }
}
