package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lamplight.gruescript.engine.EntityKind;
import lamplight.gruescript.engine.ListAccess;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** The model's side of {@link ListAccess}. */
final class PathLists implements ListAccess<Cases, PathLists.Listed> {
    private static final int MOST_NUMBERS = 50;

    /** Something that may be in a list. */
    record Entry(Cases value, Truth isListed) {}

    enum Order {
        KNOWN,
        UNKNOWN,
        /** An entry may also stand for any number of them. */
        REPEATING
    }

    record Listed(List<Entry> entries, Order order, Node whatOrdersIt) {
        Listed(List<Entry> entries) {
            this(entries, Order.KNOWN, Node.ALWAYS);
        }
    }

    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final Paths paths;

    PathLists(WorldModel world, VariableScope scope, Paths paths) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.paths = paths;
    }

    @Override
    public Listed of(List<Cases> values) {
        return new Listed(
                values.stream().map(value -> new Entry(value, Truth.TRUE)).toList());
    }

    @Override
    public Listed matching(EntityKind kind, IntPredicate test) {
        return paths.once(branch -> new Listed(entries(world.all(kind), entity -> {
            Paths.Ends ends = paths.follow(branch.takenWhen(Node.ALWAYS), () -> test.test(entity));
            Truth passes = new Truth(ends.passed().when(), ends.failed().when());
            return passes.yes().isNever() ? passes : logic.and(world.exists(entity), passes);
        })));
    }

    @Override
    public Listed tagged(String tag) {
        return paths.once(branch -> new Listed(entries(
                world.all(EntityKind.EITHER), entity -> logic.and(world.exists(entity), world.has(entity, tag)))));
    }

    @Override
    public Listed carried() {
        return paths.once(branch -> new Listed(
                entries(world.known.things, world::isCarried),
                Order.UNKNOWN,
                world.model.readUnfollowed(new GruescriptParts.InventoryOrder())));
    }

    private List<Entry> entries(List<Integer> candidates, IntFunction<Truth> isListed) {
        List<Entry> entries = new ArrayList<>();
        for (int number : candidates) {
            Truth truth = isListed.apply(number);
            if (!truth.yes().isNever()) {
                entries.add(new Entry(world.names(Cases.of(number)), truth));
            }
        }
        return entries;
    }

    @Override
    public Listed directions(int room) {
        return paths.once(branch -> new Listed(
                world.directionsFrom(room).stream()
                        .map(direction -> new Entry(world.literal(Value.of(direction)), world.hasExit(room, direction)))
                        .toList(),
                Order.UNKNOWN,
                world.model.readUnfollowed(new GruescriptParts.ExitOrder(world.known.names, room))));
    }

    @Override
    public Listed numbers(Cases firsts, Cases lasts) {
        long first = firsts.all().get(0).value();
        long last = lasts.all().get(0).value();
        boolean areKnown = firsts.size() == 1 && lasts.size() == 1 && !ValueCodes.isVague(first);
        if (areKnown && Math.abs(last - first) < MOST_NUMBERS) {
            return of(LongStream.rangeClosed(0, Math.abs(last - first))
                    .mapToObj(index -> Cases.of(first <= last ? first + index : first - index))
                    .toList());
        }
        Node bounds = logic.reading(firsts, lasts);
        Cases any = logic.cases(Counts.all().stream()
                .map(number -> new Cases.Case(number, bounds))
                .toList());
        return new Listed(List.of(new Entry(any, Truth.eitherWay(bounds))), Order.REPEATING, bounds);
    }

    @Override
    public Cases pick(Listed list) {
        return paths.once(branch -> {
            Node dice = scope.throwDice();
            Truth hasAny =
                    logic.anyOf(list.entries().stream().map(Entry::isListed).toList());
            List<Cases.Case> picks = new ArrayList<>(List.of(new Cases.Case(0, hasAny.no())));
            for (Entry entry : list.entries()) {
                for (Cases.Case each : entry.value().all()) {
                    picks.add(new Cases.Case(
                            each.value(), logic.all(dice, entry.isListed().yes(), each.when())));
                }
            }
            return logic.cases(picks);
        });
    }

    @Override
    public Cases count(Listed list) {
        if (list.order() == Order.REPEATING) {
            return world.unknown(list.whatOrdersIt());
        }
        List<Node> listed =
                list.entries().stream().map(entry -> entry.isListed().yes()).toList();
        List<Node> unlisted =
                list.entries().stream().map(entry -> entry.isListed().no()).toList();
        return paths.once(branch -> logic.cases(IntStream.rangeClosed(0, listed.size())
                .mapToObj(count -> new Cases.Case(
                        count, logic.all(logic.atLeast(count, listed), logic.atLeast(listed.size() - count, unlisted))))
                .toList()));
    }

    @Override
    public boolean contains(Listed list, Cases wanted) {
        return paths.decide(branch -> logic.anyOf(list.entries().stream()
                .map(entry -> logic.and(entry.isListed(), world.arithmetic.isEqual(entry.value(), wanted)))
                .toList()));
    }
}
