package lamplight.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The order of the places in a game: by file, and then by position. */
public final class SourceOrder {
    private SourceOrder() {}

    public static Comparator<Span> of(List<Source> sources) {
        List<Origin> files = sources.stream().map(Source::origin).toList();
        return Comparator.comparingInt((Span span) -> files.indexOf(span.origin()))
                .thenComparingInt(Span::start);
    }

    /** The first that starts after a caret, or going backward, before it. It goes round all the files. */
    public static <T> Optional<T> next(
            List<T> all, Function<T, Span> spanOf, Span caret, List<Source> sources, boolean forward) {
        Comparator<Span> order = forward ? of(sources) : of(sources).reversed();
        Comparator<Span> wrapping = Comparator.comparing(span -> order.compare(span, caret) <= 0);
        return all.stream().min(Comparator.comparing(spanOf, wrapping.thenComparing(order)));
    }
}
