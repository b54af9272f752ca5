package lamplight.gruescript.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Orderer;
import lamplight.gruescript.syntax.Value;

/** Makes the lists that listers stand for. */
final class Lists {
    private final TurnContext context;
    private final World world;

    Lists(TurnContext context) {
        this.context = context;
        this.world = context.world;
    }

    List<Value> ordered(Instruction.Listing listing) {
        List<Value> entries = of(listing);
        if (listing.order() == Orderer.FORWARD) {
            return entries;
        }
        boolean shuffles = listing.order() == Orderer.SHUFFLE;
        context.steps.spend(entries.size() + (shuffles ? (long) entries.size() * entries.size() / 1000 : 0));
        List<Value> remaining = new ArrayList<>(entries);
        List<Value> ordered = new ArrayList<>();
        while (!remaining.isEmpty()) {
            ordered.add(remaining.remove(shuffles ? world.random.below(remaining.size()) : remaining.size() - 1));
        }
        return ordered;
    }

    List<Value> of(Instruction.Listing listing) {
        List<Value> values = new ArrayList<>();
        listing.arguments().forEach(operand -> values.add(context.evaluator.value(operand)));
        context.steps.spend(values.size());
        return switch (listing.lister()) {
            case CARRIED -> names(world.inventory());
            case THINGS -> names(world.matching(world::isThing));
            case ROOMS -> names(world.matching(world::isRoom));
            case TAGGED -> names(tagged(values.get(0).text()));
            case HERE -> names(world.thingsIn(world.room));
            case INSCOPE -> names(world.matching(world::isInScope));
            case IN ->
                values.get(0).isZero() ? List.of() : names(world.thingsIn(context.evaluator.room(values.get(0))));
            case DIRS -> directions(context.evaluator.room(values.get(0)));
            case THESE, FROM -> values;
            case NUMBERS -> numbers(Evaluator.number(values.get(0)), Evaluator.number(values.get(1)));
        };
    }

    private List<Value> names(List<Integer> numbers) {
        context.steps.spend(numbers.size() + world.count() / 16);
        List<Value> names = new ArrayList<>(numbers.size());
        numbers.forEach(number -> names.add(world.nameOf(number)));
        return names;
    }

    private List<Integer> tagged(String tag) {
        List<Integer> found = world.matching(number -> world.isThing(number) && world.has(number, tag));
        found.addAll(world.matching(number -> world.isRoom(number) && world.has(number, tag)));
        return found;
    }

    private List<Value> directions(int room) {
        return world.entity(room).exits().keySet().stream().map(Value::of).toList();
    }

    /** The numbers are made as they are asked for, because there may be very many. */
    private static List<Value> numbers(long first, long last) {
        return new AbstractList<>() {
            @Override
            public Value get(int index) {
                return Value.of(first <= last ? first + index : first - index);
            }

            @Override
            public int size() {
                return (int) Math.min(Integer.MAX_VALUE, Math.abs(last - first) + 1);
            }
        };
    }
}
