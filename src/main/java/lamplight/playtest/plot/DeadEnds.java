package lamplight.playtest.plot;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.language.play.Behaviour;
import lamplight.text.Span;

/** Gathers the dead ends that have been shown to be so, one for each command and line of the source. */
final class DeadEnds {
    private record Identity(String command, Optional<Span> source, int room) {}

    private final List<Behaviour> behaviours;
    private final Explainer explainer;
    private final Map<Identity, DeadEnd> found = new LinkedHashMap<>();

    DeadEnds(List<Behaviour> behaviours, Explainer explainer) {
        this.behaviours = behaviours;
        this.explainer = explainer;
    }

    /** Without a source, only its room tells one exit from another. */
    private Identity identityOf(Suspect suspect) {
        Optional<Span> source = MoveSource.of(behaviours, suspect.before().session(), suspect.command());
        return new Identity(
                suspect.command(),
                source,
                source.isPresent() ? MoveKind.ANY_ROOM : suspect.kind().room());
    }

    boolean has(Suspect suspect) {
        return found.containsKey(identityOf(suspect));
    }

    boolean hasCertain(Suspect suspect) {
        return Optional.ofNullable(found.get(identityOf(suspect)))
                .filter(DeadEnd::isCertain)
                .isPresent();
    }

    /** {@code instead} wins from before the move. {@code others} are what it loses on other routes. */
    void addCertain(Suspect suspect, List<String> instead, List<String> others) {
        add(suspect, explainer.explain(suspect, instead, true, others), Optional.empty());
    }

    void addUncertain(Suspect suspect, List<String> instead, Duration searched) {
        add(suspect, explainer.explain(suspect, instead, false, List.of()), Optional.of(searched));
    }

    private void add(Suspect suspect, Explainer.Reason reason, Optional<Duration> searched) {
        Identity identity = identityOf(suspect);
        found.merge(
                identity,
                new DeadEnd(
                        suspect.after().route().commands(), searched, reason.why(), identity.source(), reason.ruins()),
                (old, fresh) -> fresh.isCertain() && !old.isCertain() ? fresh : old);
    }

    /** The certain ones first, and then by how soon they come. */
    List<DeadEnd> all() {
        return found.values().stream()
                .sorted(Comparator.comparing((DeadEnd end) -> !end.isCertain())
                        .thenComparingInt(end -> end.commands().size()))
                .toList();
    }
}
