package lamplight.playtest;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.UnreadableException;

/**
 * Some steps, taken as far as they could be.
 *
 * @param waiting the steps that were not taken
 * @param obstacle why the first of those could not be
 */
public record Replay(Timeline timeline, List<Step> waiting, Optional<String> obstacle) {
    public static Replay of(TurnBasedGame game, long seed, List<Step> steps) {
        return from(Timeline.begin(game, seed), steps, EngineListener.NONE, () -> false);
    }

    /** If it is cancelled, it ends with steps waiting and no obstacle. */
    public static Replay from(Timeline start, List<Step> steps, EngineListener listener, BooleanSupplier cancelled) {
        Timeline timeline = start;
        for (int taken = 0; taken < steps.size(); taken++) {
            if (cancelled.getAsBoolean()) {
                return new Replay(timeline, steps.subList(taken, steps.size()), Optional.empty());
            }
            try {
                timeline = timeline.take(steps.get(taken), listener);
            } catch (UnreadableException e) {
                return new Replay(timeline, steps.subList(taken, steps.size()), Optional.of(e.getMessage()));
            }
        }
        return new Replay(timeline, List.of(), Optional.empty());
    }
}
