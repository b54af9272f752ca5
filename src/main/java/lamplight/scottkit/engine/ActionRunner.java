package lamplight.scottkit.engine;

import java.util.List;
import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Comparison;
import lamplight.text.Span;

/** Tries a game's actions and occurrences, and runs those that fire. */
final class ActionRunner {
    /** What came of trying the actions for a command. */
    enum Outcome {
        ANSWERED,
        CONDITIONS_FAILED,
        NO_MATCH
    }

    private final ScottGame game;
    private final List<Slot> slots;
    private final World world;
    private final WorldMachine machine;
    private final EngineListener listener;
    private final boolean tracing;

    ActionRunner(ScottGame game, World world, WorldMachine machine, EngineListener listener) {
        this.game = game;
        this.slots = game.data.slots();
        this.world = world;
        this.machine = machine;
        this.listener = listener;
        this.tracing = listener.wantsDetail();
    }

    void runOccurrences() {
        for (int number : game.program.slotsFor(0)) {
            if (!world.over) {
                attempt(number, slots.get(number).noun());
            }
        }
    }

    /** Runs the first action that matches, and whose conditions hold. */
    Outcome answer(Command command) {
        Outcome outcome = Outcome.NO_MATCH;
        for (int number : game.program.slotsFor(command.verb())) {
            Slot slot = slots.get(number);
            if (!slot.isOccurrence() && slot.takesNoun(command.noun())) {
                if (attempt(number, Slot.ALWAYS)) {
                    return Outcome.ANSWERED;
                }
                outcome = Outcome.CONDITIONS_FAILED;
            }
        }
        return outcome;
    }

    /** Fires a slot if its conditions hold and its chance comes up. */
    private boolean attempt(int number, int chance) {
        // A continuation is tried among the occurrences too, but can never fire there.
        boolean traced = tracing && chance > 0;
        if (traced) {
            listener.trying(game.sources.slots().get(number).action(), "");
        }
        boolean holds = conditionsHold(number, traced);
        boolean fires = holds && comesUp(chance);
        if (fires) {
            fire(number);
        } else if (holds && traced) {
            listener.failed(chance + "%", "the dice said otherwise", Optional.empty());
        }
        if (traced) {
            listener.done(fires);
        }
        return fires;
    }

    private boolean comesUp(int chance) {
        return chance >= Slot.ALWAYS || world.random.comesUnder(chance, Slot.ALWAYS);
    }

    private boolean conditionsHold(int number, boolean traced) {
        Comparison[] conditions = game.program.conditionsOf(number);
        for (int i = 0; i < conditions.length; i++) {
            boolean holds = world.holds(conditions[i]);
            if (traced) {
                trace(
                        slots.get(number).checks().get(i),
                        holds,
                        game.sources.slots().get(number).check(i));
            }
            if (!holds) {
                return false;
            }
        }
        return true;
    }

    private void trace(Slot.Check check, boolean holds, Optional<Span> source) {
        source.ifPresent(listener::reached);
        if (!holds) {
            FailureExplainer explainer = new FailureExplainer(game.sources, world);
            listener.failed(source.map(Span::text).orElse(explainer.spell(check)), explainer.valuesOf(check), source);
        }
    }

    private void fire(int number) {
        machine.run(number);
        int last = game.program.lastSlotOf(number);
        for (int next = number + 1; next <= last && !world.over; next++) {
            int action = game.sources.slots().get(next).action();
            boolean traced =
                    tracing && action != game.sources.slots().get(next - 1).action();
            if (traced) {
                listener.trying(action, "");
            }
            boolean holds = conditionsHold(next, traced);
            if (holds) {
                machine.run(next);
            }
            if (traced) {
                listener.done(holds);
            }
        }
    }
}
