package lamplight.language;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.text.NearWords;
import lamplight.text.Source;
import lamplight.text.SourceOrder;

/** Collects an analysis's diagnostics, and keeps a hopeless file from producing them without end. */
public final class Diagnostics {
    public static final int MOST_OF_A_SEVERITY = 1000;

    /** Looking for a near name is the dearest part of reporting, and matters less the more faults there are. */
    private static final int MOST_SUGGESTIONS = 100;

    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);
    private int suggestions;

    public void add(Diagnostic diagnostic) {
        int count = counts.merge(diagnostic.severity(), 1, Integer::sum);
        if (count <= MOST_OF_A_SEVERITY) {
            found.add(diagnostic);
        } else if (count == MOST_OF_A_SEVERITY + 1) {
            String message = "There are more than %d %ss. The rest are not listed."
                    .formatted(MOST_OF_A_SEVERITY, diagnostic.severity().label());
            found.add(new Diagnostic(diagnostic.severity(), diagnostic.span(), message, List.of()));
        }
    }

    /** The diagnostic with a suggestion from the candidates, for as long as suggestions are worth their cost. */
    public Diagnostic suggest(Diagnostic diagnostic, Iterable<String> candidates) {
        return diagnostic.meaning(nearest(diagnostic.span().text(), candidates));
    }

    public Optional<String> nearest(String word, Iterable<String> candidates) {
        return suggestions++ < MOST_SUGGESTIONS ? NearWords.closest(word, candidates) : Optional.empty();
    }

    /** By file, in the order given, and then by position. */
    public List<Diagnostic> inOrderOf(List<Source> sources) {
        return found.stream()
                .sorted(Comparator.comparing(Diagnostic::span, SourceOrder.of(sources)))
                .toList();
    }
}
