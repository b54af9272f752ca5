package lamplight.scottkit.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;

/** Converts between a slot and the eight numbers that a game file holds for it. */
final class SlotCodec {
    static final int NUMBERS = 8;

    private static final int CELL_BASE = 20;
    private static final int LAST_LOW_MESSAGE = 51;
    private static final int HIGH_MESSAGE_OFFSET = 50;

    private SlotCodec() {}

    static List<Integer> encode(Slot slot) {
        List<Integer> numbers = new ArrayList<>();
        numbers.add(Slot.PAIR_BASE * slot.verb() + slot.noun());
        for (Slot.Check check : slot.checks()) {
            numbers.add(check.condition().code() + CELL_BASE * check.argument());
        }
        int[] codes = new int[Slot.MOST_EFFECTS];
        int free = 0;
        for (Slot.Effect effect : slot.effects()) {
            int place = effect.placeFrom(free);
            codes[place] = codeOf(effect);
            free = place + 1;
            effect.arguments().subList(0, effect.result().cells()).forEach(value -> numbers.add(CELL_BASE * value));
        }
        while (numbers.size() <= Slot.CELLS) {
            numbers.add(0);
        }
        numbers.add(Slot.PAIR_BASE * codes[0] + codes[1]);
        numbers.add(Slot.PAIR_BASE * codes[2] + codes[3]);
        return numbers;
    }

    private static int codeOf(Slot.Effect effect) {
        if (effect.result() != Result.PRINT) {
            return effect.result().code();
        }
        return effect.first() <= LAST_LOW_MESSAGE ? effect.first() : effect.first() + HIGH_MESSAGE_OFFSET;
    }

    /** Leaves out any result whose code means nothing, and reports it. */
    static Slot decode(List<Integer> numbers, String comment, IntConsumer unknownCodes) {
        List<Slot.Check> checks = new ArrayList<>();
        Deque<Integer> arguments = new ArrayDeque<>();
        for (int cell : numbers.subList(1, 1 + Slot.CELLS)) {
            int argument = Math.floorDiv(cell, CELL_BASE);
            Condition.withCode(Math.floorMod(cell, CELL_BASE))
                    .ifPresentOrElse(
                            condition -> checks.add(new Slot.Check(condition, argument)),
                            () -> arguments.add(argument));
        }
        List<Slot.Effect> effects = new ArrayList<>();
        for (int pair : numbers.subList(1 + Slot.CELLS, NUMBERS)) {
            for (int code : List.of(pair / Slot.PAIR_BASE, pair % Slot.PAIR_BASE)) {
                if (code != 0) {
                    effectOf(code, arguments).ifPresentOrElse(effects::add, () -> unknownCodes.accept(code));
                }
            }
        }
        int command = numbers.get(0);
        return new Slot(
                command / Slot.PAIR_BASE, command % Slot.PAIR_BASE, List.copyOf(checks), List.copyOf(effects), comment);
    }

    private static Optional<Slot.Effect> effectOf(int code, Deque<Integer> arguments) {
        if (code < 0) {
            return Optional.empty();
        }
        if (code <= LAST_LOW_MESSAGE) {
            return Optional.of(new Slot.Effect(Result.PRINT, code, 0));
        }
        if (code > LAST_LOW_MESSAGE + HIGH_MESSAGE_OFFSET) {
            return Optional.of(new Slot.Effect(Result.PRINT, code - HIGH_MESSAGE_OFFSET, 0));
        }
        return Result.withCode(code).map(result -> {
            int first = result.cells() > 0 ? next(arguments) : 0;
            int second = result.cells() > 1 ? next(arguments) : 0;
            return new Slot.Effect(result, first, second);
        });
    }

    private static int next(Deque<Integer> arguments) {
        return arguments.isEmpty() ? 0 : arguments.remove();
    }
}
