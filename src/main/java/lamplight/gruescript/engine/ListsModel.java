package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Lister;
import lamplight.gruescript.syntax.Orderer;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Models {@link Lists}. */
final class ListsModel {
    private static final int MOST_NUMBERS = 50;

    /** Something that may be in a list. */
    record Entry(Cases value, Truth isListed) {}

    /** If it is not in order, its entries may come in any, or be repeated. */
    record Listed(List<Entry> entries, boolean isInOrder, Node whatOrdersIt) {}

    private final WorldModel world;
    private final Logic logic;
    private final EvaluatorModel evaluator;

    ListsModel(WorldModel world, EvaluatorModel evaluator) {
        this.world = world;
        this.logic = world.logic;
        this.evaluator = evaluator;
    }

    Listed of(Instruction.Listing listing) {
        List<Cases> values = listing.arguments().stream().map(evaluator::value).toList();
        Cases playersRooms = evaluator.branch().rooms();
        Listed listed =
                switch (listing.lister()) {
                    case CARRIED ->
                        new Listed(
                                entries(world.things, world::isCarried),
                                false,
                                world.model.readUnfollowed(new GruescriptParts.InventoryOrder()));
                    case THINGS -> inOrder(entries(world.things, world::exists));
                    case ROOMS -> inOrder(entries(world.rooms, world::exists));
                    case TAGGED -> inOrder(tagged(values.get(0)));
                    case HERE -> inOrder(entries(world.things, thing -> world.isHere(thing, playersRooms)));
                    case INSCOPE -> inOrder(entries(world.things, thing -> world.isInScope(thing, playersRooms)));
                    case IN -> inOrder(lyingIn(evaluator.orNone(values.get(0), evaluator::rooms)));
                    case DIRS -> new Listed(directions(evaluator.rooms(values.get(0))), false, Node.ALWAYS);
                    case THESE, FROM ->
                        inOrder(values.stream()
                                .map(value -> new Entry(value, Truth.TRUE))
                                .toList());
                    case NUMBERS -> numbers(evaluator.numbers(values.get(0)), evaluator.numbers(values.get(1)));
                };
        if (listing.order() == Orderer.FORWARD) {
            return listed;
        }
        Node dice = listing.order() == Orderer.SHUFFLE ? Node.DICE : Node.ALWAYS;
        return new Listed(listed.entries(), false, logic.all(listed.whatOrdersIt(), dice));
    }

    private static Listed inOrder(List<Entry> entries) {
        return new Listed(entries, true, Node.ALWAYS);
    }

    private List<Entry> entries(List<Integer> candidates, IntFunction<Truth> isListed) {
        return candidates.stream()
                .map(number -> new Entry(world.names(Cases.of(number)), isListed.apply(number)))
                .filter(entry -> !entry.isListed().yes().isNever())
                .toList();
    }

    private List<Entry> tagged(Cases tags) {
        List<Integer> all = new ArrayList<>(world.things);
        all.addAll(world.rooms);
        return entries(
                all,
                entity -> logic.and(world.exists(entity), evaluator.testWords(tags, tag -> world.has(entity, tag))));
    }

    private List<Entry> lyingIn(Cases rooms) {
        return entries(
                world.things,
                thing -> logic.test(
                        rooms, room -> room == World.NONE ? Truth.FALSE : logic.is(world.placeOf(thing), room)));
    }

    private List<Entry> directions(Cases rooms) {
        return rooms.all().stream()
                .flatMap(room -> world.directionsFrom((int) room.value()).stream())
                .distinct()
                .map(direction -> new Entry(
                        world.literal(Value.of(direction)), logic.test(rooms, room -> hasExit((int) room, direction))))
                .toList();
    }

    private Truth hasExit(int room, String direction) {
        return world.directionsFrom(room).contains(direction)
                ? logic.is(world.read(world.exit(room, direction)), 0).not()
                : Truth.FALSE;
    }

    private Listed numbers(Cases firsts, Cases lasts) {
        if (firsts.size() == 1 && lasts.size() == 1) {
            long first = firsts.all().get(0).value();
            long last = lasts.all().get(0).value();
            if (!ValueCodes.isVague(first) && first <= last && last - first < MOST_NUMBERS) {
                return inOrder(LongStream.rangeClosed(first, last)
                        .mapToObj(number -> new Entry(Cases.of(number), Truth.TRUE))
                        .toList());
            }
        }
        Node bounds = logic.reading(firsts, lasts);
        Cases any = logic.cases(Counts.all().stream()
                .map(number -> new Cases.Case(number, bounds))
                .toList());
        return new Listed(List.of(new Entry(any, Truth.eitherWay(bounds))), false, bounds);
    }

    Cases pick(Listed list) {
        List<Cases.Case> picks = new ArrayList<>();
        Truth hasAny = logic.anyOf(list.entries().stream().map(Entry::isListed).toList());
        picks.add(new Cases.Case(0, hasAny.no()));
        for (Entry entry : list.entries()) {
            for (Cases.Case each : entry.value().all()) {
                picks.add(new Cases.Case(
                        each.value(), logic.all(Node.DICE, entry.isListed().yes(), each.when())));
            }
        }
        return logic.cases(picks);
    }

    Cases count(Instruction.Listing listing) {
        List<Entry> entries = of(listing).entries();
        List<Node> listed =
                entries.stream().map(entry -> entry.isListed().yes()).toList();
        List<Node> unlisted =
                entries.stream().map(entry -> entry.isListed().no()).toList();
        if (listing.lister() == Lister.NUMBERS) {
            return evaluator.unknown(logic.reading(listed));
        }
        return logic.cases(IntStream.rangeClosed(0, entries.size())
                .mapToObj(count -> new Cases.Case(
                        count,
                        logic.all(logic.atLeast(count, listed), logic.atLeast(entries.size() - count, unlisted))))
                .toList());
    }
}
