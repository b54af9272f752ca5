package lamplight.gruescript.engine;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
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

    List<Value> ordered(Statement statement) {
        List<Value> entries = of(statement);
        Orderer order = statement.listing().order();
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

    List<Value> of(Statement statement) {
        List<Value> values = context.evaluator.values(statement.listArguments);
        context.steps.spend(values.size());
        return switch (statement.listing().lister()) {
            case CARRIED -> names(world.inventory());
            case THINGS -> names(world.matching(world::isThing));
            case ROOMS -> names(world.matching(world::isRoom));
            case TAGGED -> names(tagged(values.get(0).text()));
            case HERE -> names(world.thingsIn(world.room));
            case INSCOPE -> names(world.thingsInScope());
            case IN ->
                values.get(0).isZero() ? List.of() : names(world.thingsIn(context.evaluator.room(values.get(0))));
            case DIRS -> directions(context.evaluator.room(values.get(0)));
            case THESE, FROM -> values;
            case NUMBERS -> numbers(Evaluator.number(values.get(0)), Evaluator.number(values.get(1)));
        };
    }

    private List<Value> names(List<Integer> numbers) {
        context.steps.spend(numbers.size() + world.count() / 16);
        return world.namesOf(numbers);
    }

    private List<Integer> tagged(String tag) {
        List<Integer> things = new ArrayList<>();
        List<Integer> rooms = new ArrayList<>();
        for (int number : world.tagged(tag)) {
            if (world.exists(number)) {
                (world.isRoom(number) ? rooms : things).add(number);
            }
        }
        things.addAll(rooms);
        return things;
    }

    private List<Value> directions(int room) {
        List<Value> directions = new ArrayList<>();
        for (String direction : world.entity(room).exits().keySet()) {
            directions.add(Value.of(direction));
        }
        return directions;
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
