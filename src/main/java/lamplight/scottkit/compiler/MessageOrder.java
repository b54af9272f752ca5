package lamplight.scottkit.compiler;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;

/**
 * Chooses which of a game's messages get the low numbers. A high one needs a gap before it wherever it falls second in
 * a pair, and a gap in a full slot costs another slot. So the low numbers go first to the messages that would cost one,
 * which also lets a decompiled game keep the slots that it had.
 */
final class MessageOrder {
    /** The messages in their new order, each by its number in order of first use. */
    private final List<Integer> order = new ArrayList<>();

    private final int[] newNumbers;

    /** The count includes message 0. */
    MessageOrder(List<CompiledAction> actions, int count) {
        Set<Integer> low = chooseLow(actions, count);
        order.add(0);
        IntStream.range(1, count).filter(low::contains).forEach(order::add);
        IntStream.range(1, count).filter(message -> !low.contains(message)).forEach(order::add);
        newNumbers = new int[count];
        for (int number = 0; number < count; number++) {
            newNumbers[order.get(number)] = number;
        }
    }

    /** A conditional continuation comes first, because its conditions would not cover a second slot. */
    private static Set<Integer> chooseLow(List<CompiledAction> actions, int count) {
        Stream<Integer> costly = Stream.concat(
                        actions.stream().filter(CompiledAction::isConditionalContinuation), actions.stream())
                .flatMap(action -> costingASlot(action).stream());
        return Stream.concat(costly, IntStream.range(1, count).boxed())
                .filter(message -> message > 0)
                .distinct()
                .limit(GameData.LOW_MESSAGES)
                .collect(toSet());
    }

    private static List<Integer> costingASlot(CompiledAction action) {
        List<Integer> costly = new ArrayList<>();
        for (CompiledAction.Part part : action.withMessageNumbers(message -> 1).split()) {
            List<Slot.Effect> held = part.slot().effects();
            boolean hasRoomForGap = held.size() < Slot.MOST_EFFECTS - 1
                    || (held.size() < Slot.MOST_EFFECTS
                            && held.get(held.size() - 1).result() != Result.PRINT);
            for (int second = part.firstEffect() + 1; second < part.endOfEffects() && !hasRoomForGap; second += 2) {
                Slot.Effect effect = action.effects().get(second).value();
                if (effect.result() == Result.PRINT) {
                    costly.add(effect.first());
                }
            }
        }
        return costly;
    }

    List<CompiledAction> renumber(List<CompiledAction> actions) {
        return actions.stream()
                .map(action -> action.withMessageNumbers(message -> newNumbers[message]))
                .toList();
    }

    List<String> arrange(List<String> messages) {
        return order.stream().map(messages::get).toList();
    }
}
