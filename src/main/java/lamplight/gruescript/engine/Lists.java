package lamplight.gruescript.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import lamplight.gruescript.syntax.Orderer;
import lamplight.gruescript.syntax.Value;

/** The engine's side of {@link ListAccess}. */
final class Lists implements ListAccess<Value, List<Value>> {
    private final TurnContext context;
    private final World world;

    Lists(TurnContext context) {
        this.context = context;
        this.world = context.world;
    }

    List<Value> ordered(List<Value> entries, Orderer order) {
        if (order == Orderer.FORWARD) {
            return entries;
        }
        boolean shuffles = order == Orderer.SHUFFLE;
        context.steps.spend(entries.size() + (shuffles ? (long) entries.size() * entries.size() / 1000 : 0));
        List<Value> remaining = new ArrayList<>(entries);
        List<Value> ordered = new ArrayList<>();
        while (!remaining.isEmpty()) {
            ordered.add(remaining.remove(shuffles ? world.random.below(remaining.size()) : remaining.size() - 1));
        }
        return ordered;
    }

    @Override
    public List<Value> of(List<Value> values) {
        return values;
    }

    @Override
    public List<Value> carried() {
        return counted(world.namesOf(world.inventory()));
    }

    private List<Value> counted(List<Value> names) {
        context.steps.spend(names.size() + world.count() / 16);
        return names;
    }

    @Override
    public List<Value> matching(EntityKind kind, IntPredicate test) {
        List<Value> names = new ArrayList<>();
        for (int number = 0; number < world.count(); number++) {
            if (test.test(number) && (kind == EntityKind.ROOM ? world.isRoom(number) : world.isThing(number))) {
                names.add(world.nameOf(number));
            }
        }
        return counted(names);
    }

    @Override
    public List<Value> tagged(String tag) {
        return counted(world.tagged(tag));
    }

    @Override
    public List<Value> directions(int room) {
        List<Value> directions = new ArrayList<>();
        for (String direction : world.entity(room).exits().keySet()) {
            directions.add(Value.of(direction));
        }
        return directions;
    }

    /** The numbers are made as they are asked for, because there may be very many. */
    @Override
    public List<Value> numbers(Value from, Value to) {
        long first = from.number();
        long last = to.number();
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

    @Override
    public Value pick(List<Value> entries) {
        int index = world.random.below(entries.size());
        return entries.isEmpty() ? Value.ZERO : entries.get(index);
    }

    @Override
    public Value count(List<Value> entries) {
        return Value.of(entries.size());
    }

    @Override
    public boolean contains(List<Value> entries, Value wanted) {
        context.steps.spend(entries.size());
        return entries.contains(wanted);
    }
}
