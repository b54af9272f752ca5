package lamplight.playtest.plot;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.language.play.Behaviour;
import lamplight.text.Span;

/** Gathers the dead ends that have been shown to be so, one for each cause. */
final class DeadEnds {
    private sealed interface Cause {}

    /** A command, and the behaviour that answers it. If none does, the room tells one exit from another. */
    private record Command(String command, OptionalInt behaviour, int room) implements Cause {}

    /** The dice take something, whatever the player is doing. */
    private record BadLuck(String loss) implements Cause {}

    private final List<Behaviour> behaviours;
    private final Explainer explainer;
    private final Map<Cause, DeadEnd> found = new LinkedHashMap<>();

    DeadEnds(List<Behaviour> behaviours, Explainer explainer) {
        this.behaviours = behaviours;
        this.explainer = explainer;
    }

    private Cause causeOf(Suspect suspect) {
        if (explainer.isBadLuck(suspect)) {
            return new BadLuck(
                    explainer.lossOf(suspect).map(Explainer.Loss::name).orElse(""));
        }
        OptionalInt behaviour =
                MoveSource.of(suspect.before().session(), suspect.command()).behaviour();
        return new Command(
                suspect.command(),
                behaviour,
                behaviour.isPresent() ? MoveKind.ANY_ROOM : suspect.kind().room());
    }

    boolean has(Suspect suspect) {
        return found.containsKey(causeOf(suspect));
    }

    boolean hasCertain(Suspect suspect) {
        return Optional.ofNullable(found.get(causeOf(suspect)))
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
        Optional<Span> source =
                MoveSource.of(suspect.before().session(), suspect.command()).line(behaviours);
        found.merge(
                causeOf(suspect),
                new DeadEnd(suspect.after().route().commands(), searched, reason.why(), source, reason.ruins()),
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
