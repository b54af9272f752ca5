package lamplight.scottkit.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.text.Span;

/**
 * An action with its names looked up, before it is split into slots.
 *
 * @param sound whether it was compiled whole, with no error in it
 */
public record CompiledAction(
        Draft.Action draft,
        int verb,
        int noun,
        List<Located<Slot.Check>> checks,
        List<Located<Slot.Effect>> effects,
        boolean sound) {

    public record Located<T>(T value, Span span) {}

    /** The direction that it answers, if it is for GO with one. */
    public Optional<Direction> direction() {
        return Direction.ofCommand(verb, noun);
    }

    /** The arguments that it gives to any of some conditions. */
    public IntStream tested(Condition... conditions) {
        return checks.stream()
                .map(Located::value)
                .filter(check -> List.of(conditions).contains(check.condition()))
                .mapToInt(Slot.Check::argument);
    }

    public Stream<Slot.Effect> effectsOf(Result... results) {
        return effects.stream()
                .map(Located::value)
                .filter(effect -> List.of(results).contains(effect.result()));
    }

    public boolean has(Result... results) {
        return effectsOf(results).findAny().isPresent();
    }

    /** The part of an action that one slot holds. */
    public record Part(Slot slot, CompiledAction action, int firstEffect, int endOfEffects) {}

    /** Three results and a {@code continue} go in each slot but the last, or fewer if they do not fit. */
    List<Part> split() {
        List<Slot.Check> conditions = checks.stream().map(Located::value).toList();
        List<Slot.Effect> all = effects.stream().map(Located::value).toList();
        List<Part> parts = new ArrayList<>();
        int done = 0;
        do {
            boolean first = parts.isEmpty();
            List<Slot.Effect> remaining = all.subList(done, all.size());
            int freeCells = Slot.CELLS - (first ? conditions.size() : 0);
            int count = howManyFit(remaining, Slot.MOST_EFFECTS, freeCells);
            List<Slot.Effect> held = new ArrayList<>();
            if (count < remaining.size()) {
                count = howManyFit(remaining, Slot.MOST_EFFECTS - 1, freeCells);
                held.add(Slot.Effect.CONTINUE);
            }
            held.addAll(0, remaining.subList(0, count));
            Slot slot = first
                    ? new Slot(
                            verb,
                            noun,
                            conditions,
                            List.copyOf(held),
                            draft.comment.map(Draft.Term::text).orElse(""))
                    : new Slot(0, 0, List.of(), List.copyOf(held), Slot.CONTINUED);
            parts.add(new Part(slot, this, done, done + count));
            done += count;
        } while (done < all.size());
        return parts;
    }

    private static int howManyFit(List<Slot.Effect> effects, int places, int freeCells) {
        int count = 0;
        int cells = 0;
        while (count < effects.size()
                && Slot.placesFor(effects.subList(0, count + 1)) <= places
                && cells + effects.get(count).result().cells() <= freeCells) {
            cells += effects.get(count++).result().cells();
        }
        return count;
    }

    /** Whether it runs only after a {@code continue}. */
    public boolean isContinuation() {
        return verb == 0 && noun == 0;
    }

    public boolean isConditionalContinuation() {
        return isContinuation() && !checks.isEmpty();
    }

    CompiledAction withMessageNumbers(IntUnaryOperator renumbered) {
        List<Located<Slot.Effect>> changed = new ArrayList<>();
        for (Located<Slot.Effect> effect : effects) {
            if (effect.value().result() == Result.PRINT) {
                int message = renumbered.applyAsInt(effect.value().first());
                changed.add(new Located<>(new Slot.Effect(Result.PRINT, message, 0), effect.span()));
            } else {
                changed.add(effect);
            }
        }
        return new CompiledAction(draft, verb, noun, checks, changed, sound);
    }
}
