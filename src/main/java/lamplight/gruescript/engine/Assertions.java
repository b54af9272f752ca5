package lamplight.gruescript.engine;

import java.util.List;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Value;

/** Tests assertions. Asking about 0, which is what stands for nothing, gives false without a fault. */
final class Assertions {
    private final TurnContext context;
    private final World world;
    private final Evaluator evaluator;
    private final Lists lists;
    private final Interpreter interpreter;

    Assertions(TurnContext context, Lists lists, Interpreter interpreter) {
        this.context = context;
        this.world = context.world;
        this.evaluator = context.evaluator;
        this.lists = lists;
        this.interpreter = interpreter;
    }

    boolean holds(Assertion assertion, Instruction.Call call) {
        return switch (assertion) {
            case CARRIED, HELD, HERE, INSCOPE, VISIBLE, THINGAT, NEAR -> holdsOfThing(assertion, value(call, 0), call);
            case AT -> isRoom(value(call, 0), world.room);
            case HAS, HASALL -> tagsHeld(call) == call.arguments().size() - 1;
            case HASANY -> tagsHeld(call) > 0;
            case TAGHERE -> world.has(world.room, value(call, 0).text());
            case CANSEE -> world.canSee();
            case LITROOM -> !value(call, 0).isZero() && world.isLit(evaluator.room(value(call, 0)));
            case IS ->
                isSameText(
                        evaluator.stored(call.arguments().get(0)), call.text().value());
            case EQ -> value(call, 0).equals(value(call, 1));
            case GT -> Evaluator.number(value(call, 0)) > Evaluator.number(value(call, 1));
            case LT -> Evaluator.number(value(call, 0)) < Evaluator.number(value(call, 1));
            case CONTAINS -> contains(lists.of(call.listing().orElseThrow()), value(call, 0));
            case CHANCE -> Commands.roll(world.random, value(call, 1)) <= Evaluator.number(value(call, 0));
            case ISTHING -> world.thingNamed(value(call, 0).text()) != World.NONE;
            case ISROOM -> world.roomNamed(value(call, 0).text()) != World.NONE;
            case TRY -> interpreter.call(call.arguments());
            case CONTINUE -> false;
            case JS ->
                new ScriptBridge(context, interpreter).run(call.text().value().text());
        };
    }

    private Value value(Instruction.Call call, int position) {
        return evaluator.value(call.arguments().get(position));
    }

    private boolean holdsOfThing(Assertion assertion, Value name, Instruction.Call call) {
        if (name.isZero()) {
            return false;
        }
        int thing = evaluator.thing(name);
        return switch (assertion) {
            case CARRIED -> world.isCarried(thing);
            case HELD -> world.held == thing;
            case HERE -> world.placeOf(thing) == world.room;
            case VISIBLE -> world.isCarried(thing) || (world.isInScope(thing) && world.seesRoom());
            case THINGAT -> isRoom(value(call, 1), world.roomOf(thing));
            case NEAR -> isNear(thing, value(call, 1));
            default -> world.isInScope(thing);
        };
    }

    private boolean isRoom(Value name, int room) {
        return !name.isZero() && evaluator.room(name) == room;
    }

    private boolean isNear(int thing, Value other) {
        return !other.isZero()
                && world.roomOf(evaluator.thing(other)) == world.roomOf(thing)
                && world.roomOf(thing) != World.NONE;
    }

    /** How many of the listed tags the first argument has, or -1 if it is nothing. */
    private int tagsHeld(Instruction.Call call) {
        Value name = value(call, 0);
        if (name.isZero()) {
            return -1;
        }
        Entity entity = world.entity(evaluator.entity(name));
        int held = 0;
        for (int i = 1; i < call.arguments().size(); i++) {
            held += entity.has(value(call, i).text()) ? 1 : 0;
        }
        return held;
    }

    private boolean isSameText(Value stored, Value wanted) {
        return stored.equals(wanted)
                || Value.of(context.expander.expand(stored)).equals(Value.of(context.expander.expand(wanted)));
    }

    private boolean contains(List<Value> entries, Value wanted) {
        context.steps.spend(entries.size());
        return entries.contains(wanted);
    }
}
