package lamplight.gruescript.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Instruction;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Models {@link Assertions}, all but {@code try}. */
final class AssertionsModel {
    private static final int MOST_PAIRS_COMPARED = 400;

    private final WorldModel world;
    private final Logic logic;
    private final EvaluatorModel evaluator;
    private final Instruction.Call call;
    private final Cases playersRooms;

    AssertionsModel(WorldModel world, EvaluatorModel evaluator, Instruction.Call call) {
        this.world = world;
        this.logic = world.logic;
        this.evaluator = evaluator;
        this.call = call;
        this.playersRooms = evaluator.branch().rooms();
    }

    /** {@code isByChoice} says that the player could avoid what follows by not giving the command. */
    Truth holds(Assertion assertion, boolean isByChoice) {
        return switch (assertion) {
            case CARRIED -> ofThing(0, world::isCarried);
            case HELD -> ofThing(0, isByChoice ? world::isHeldByChoice : world::isHeld);
            case HERE -> ofThing(0, thing -> world.isHere(thing, playersRooms));
            case INSCOPE -> ofThing(0, thing -> world.isInScope(thing, playersRooms));
            case VISIBLE -> ofThing(0, this::isVisible);
            case THINGAT -> ofThing(0, thing -> ofRoom(1, room -> logic.is(world.roomOf(thing, playersRooms), room)));
            case NEAR -> ofThing(0, thing -> ofThing(1, other -> isNear(thing, other)));
            case AT -> ofRoom(0, room -> logic.is(playersRooms, room));
            case HAS, HASALL ->
                of(
                        0,
                        evaluator::entities,
                        entity -> logic.anyOf(tags(entity, Truth::not)).not());
            case HASANY -> of(0, evaluator::entities, entity -> logic.anyOf(tags(entity, has -> has)));
            case TAGHERE ->
                logic.test(playersRooms, room -> evaluator.testWords(value(0), tag -> world.has((int) room, tag)));
            case CANSEE -> world.canSee();
            case LITROOM -> ofRoom(0, room -> world.isLit(room, playersRooms));
            case IS ->
                isSameText(
                        evaluator.stored(call.arguments().get(0)),
                        world.literal(call.text().value()));
            case EQ -> equal(value(0), value(1));
            case GT -> isGreater(value(0), value(1));
            case LT -> isGreater(value(1), value(0));
            case CONTAINS -> contains(value(0));
            case CHANCE -> {
                evaluator.numbers(value(0));
                evaluator.numbers(value(1));
                yield Truth.eitherWay(Node.DICE);
            }
            case ISTHING -> names(value(0), world.start::thingNamed);
            case ISROOM -> names(value(0), world.start::roomNamed);
            case CONTINUE -> Truth.FALSE;
            case JS, TRY -> {
                world.model.giveUp(evaluator.branch().when());
                yield Truth.eitherWay(Node.ALWAYS);
            }
        };
    }

    /** The one room that the player must be in if the assertion holds, if there is one. */
    OptionalInt roomImplied(Assertion assertion) {
        boolean isOfThing = assertion == Assertion.HERE || assertion == Assertion.INSCOPE;
        if (assertion != Assertion.AT && !isOfThing) {
            return OptionalInt.empty();
        }
        Cases named = evaluator.orNone(value(0), isOfThing ? evaluator::things : evaluator::rooms);
        if (named.size() != 1 || named.has(World.NONE)) {
            return OptionalInt.empty();
        }
        int number = (int) named.all().get(0).value();
        return isOfThing ? world.onlyRoomOf(number) : OptionalInt.of(number);
    }

    private Cases value(int position) {
        return evaluator.value(call.arguments().get(position));
    }

    private Truth ofThing(int position, IntFunction<Truth> test) {
        return of(position, evaluator::things, test);
    }

    private Truth ofRoom(int position, IntFunction<Truth> test) {
        return of(position, evaluator::rooms, test);
    }

    private Truth of(int position, UnaryOperator<Cases> lookUp, IntFunction<Truth> test) {
        return logic.test(
                evaluator.orNone(value(position), lookUp),
                number -> number == World.NONE ? Truth.FALSE : test.apply((int) number));
    }

    private Truth isVisible(int thing) {
        return logic.or(
                world.isCarried(thing), logic.and(world.isHere(thing, playersRooms), world.seesRoom(playersRooms)));
    }

    private Truth isNear(int thing, int other) {
        Cases room = world.roomOf(thing, playersRooms);
        return logic.and(
                logic.equal(room, world.roomOf(other, playersRooms)),
                logic.is(room, World.NONE).not());
    }

    private List<Truth> tags(int entity, UnaryOperator<Truth> sense) {
        return IntStream.range(1, call.arguments().size())
                .mapToObj(position -> evaluator.testWords(value(position), tag -> world.has(entity, tag)))
                .map(sense)
                .toList();
    }

    private Truth isSameText(Cases stored, Cases wanted) {
        boolean hasBraces = Stream.of(stored, wanted)
                .flatMap(cases -> cases.all().stream())
                .anyMatch(each -> !evaluator.partsOf(each.value()).isEmpty());
        return hasBraces
                ? Truth.eitherWay(logic.all(evaluator.expand(stored), evaluator.expand(wanted)))
                : equal(stored, wanted);
    }

    private Truth equal(Cases first, Cases second) {
        boolean isExact = first.conditions(ValueCodes::isVague).isEmpty()
                && second.conditions(ValueCodes::isVague).isEmpty();
        return isExact ? logic.equal(first, second) : compare(first, second, AssertionsModel::equal);
    }

    private static Truth equal(long first, long second) {
        if (!ValueCodes.isVague(first) && !ValueCodes.isVague(second)) {
            return Truth.of(first == second);
        }
        boolean overlap = first == ValueCodes.UNKNOWN
                || second == ValueCodes.UNKNOWN
                || (Counts.most(first) >= Counts.least(second) && Counts.most(second) >= Counts.least(first));
        return overlap ? Truth.eitherWay(Node.ALWAYS) : Truth.FALSE;
    }

    private Truth isGreater(Cases first, Cases second) {
        return compare(evaluator.numbers(first), evaluator.numbers(second), (larger, smaller) -> {
            boolean mayBe = Counts.most(larger) > Counts.least(smaller);
            boolean mayNotBe = Counts.least(larger) <= Counts.most(smaller);
            return mayBe && mayNotBe ? Truth.eitherWay(Node.ALWAYS) : Truth.of(mayBe);
        });
    }

    private Truth compare(Cases first, Cases second, BiFunction<Long, Long, Truth> comparison) {
        if (first.size() * second.size() > MOST_PAIRS_COMPARED) {
            return Truth.eitherWay(logic.reading(first, second));
        }
        return logic.test(first, one -> logic.test(second, other -> comparison.apply(one, other)));
    }

    private Truth contains(Cases wanted) {
        return logic.anyOf(new ListsModel(world, evaluator)
                .of(call.listing().orElseThrow()).entries().stream()
                        .map(entry -> logic.and(entry.isListed(), equal(entry.value(), wanted)))
                        .toList());
    }

    private Truth names(Cases names, ToIntFunction<String> lookUp) {
        return logic.test(names, name -> {
            if (ValueCodes.isVague(name)) {
                return Truth.eitherWay(Node.ALWAYS);
            }
            int number = lookUp.applyAsInt(world.codes.value(name).text());
            return number == World.NONE ? Truth.FALSE : world.exists(number);
        });
    }
}
