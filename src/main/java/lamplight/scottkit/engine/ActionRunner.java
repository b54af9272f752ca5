package lamplight.scottkit.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.EngineListener;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Slot;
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
    private final Transcript out;
    private final Effects effects;
    private final EngineListener listener;
    private final boolean tracing;

    ActionRunner(ScottGame game, World world, Transcript out, Effects effects, EngineListener listener) {
        this.game = game;
        this.slots = game.data.slots();
        this.world = world;
        this.out = out;
        this.effects = effects;
        this.listener = listener;
        this.tracing = listener.wantsDetail();
    }

    void runOccurrences() {
        for (int number : game.slotsFor(0)) {
            if (!world.over) {
                attempt(number, slots.get(number).noun());
            }
        }
    }

    /** Runs the first action that matches, and whose conditions hold. */
    Outcome answer(Command command) {
        Outcome outcome = Outcome.NO_MATCH;
        for (int number : game.slotsFor(command.verb())) {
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
        List<Slot.Check> checks = slots.get(number).checks();
        for (int i = 0; i < checks.size(); i++) {
            boolean holds = world.holds(checks.get(i));
            if (traced) {
                trace(checks.get(i), holds, game.sources.slots().get(number).check(i));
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
        if (!run(number)) {
            return;
        }
        for (int next = number + 1; next < slots.size() && slots.get(next).isContinuation() && !world.over; next++) {
            int action = game.sources.slots().get(next).action();
            boolean traced =
                    tracing && action != game.sources.slots().get(next - 1).action();
            if (traced) {
                listener.trying(action, "");
            }
            boolean holds = conditionsHold(next, traced);
            if (holds) {
                run(next);
            }
            if (traced) {
                listener.done(holds);
            }
        }
    }

    /** Returns whether the slot asks to continue. */
    private boolean run(int number) {
        SourceMap.SlotSource source = game.sources.slots().get(number);
        listener.fired(source.action(), true);
        List<Slot.Effect> all = slots.get(number).effects();
        boolean continues = false;
        for (int i = 0; i < all.size() && !world.over; i++) {
            out.from(source.effect(i));
            if (tracing) {
                source.effect(i).ifPresent(listener::reached);
            }
            Slot.Effect effect = all.get(i);
            if (leavesItsArgument(effect)) {
                List<Slot.Effect> shifted = withArgumentLeftOver(all, i);
                if (tracing && !shifted.equals(all)) {
                    listener.remark(
                            "The player's hands are full. By ScottFree's rules, the next result takes the refused item's number.");
                }
                all = shifted;
            }
            effects.apply(effect);
            continues |= effect.result() == Result.CONTINUE;
        }
        if (world.over) {
            listener.ended(source.action());
        }
        return continues && !world.over;
    }

    private boolean leavesItsArgument(Slot.Effect effect) {
        return game.rules == ScottRules.SCOTTFREE && effect.result() == Result.GET && world.handsAreFull();
    }

    /** A slot's results after one of them has failed to use up its argument, so that each later one is out by one. */
    static List<Slot.Effect> withArgumentLeftOver(List<Slot.Effect> all, int position) {
        Deque<Integer> arguments = new ArrayDeque<>(all.get(position).arguments());
        List<Slot.Effect> shifted = new ArrayList<>(all.subList(0, position + 1));
        for (Slot.Effect effect : all.subList(position + 1, all.size())) {
            int cells = effect.result().cells();
            if (cells == 0) {
                shifted.add(effect);
            } else {
                arguments.addAll(effect.arguments());
                int first = arguments.remove();
                shifted.add(new Slot.Effect(effect.result(), first, cells > 1 ? arguments.remove() : 0));
            }
        }
        return shifted;
    }
}
