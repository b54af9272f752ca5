package lamplight.gruescript.engine;

import java.util.List;
import lamplight.gruescript.syntax.Assertion;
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

    boolean holds(Assertion assertion, Statement statement) {
        return switch (assertion) {
            case CARRIED, HELD, HERE, INSCOPE, VISIBLE, THINGAT, NEAR -> holdsOfThing(assertion, statement);
            case AT -> isRoom(statement.arguments[0], world.room);
            case HAS, HASALL -> tagsHeld(statement) == statement.arguments.length - 1;
            case HASANY -> tagsHeld(statement) > 0;
            case TAGHERE -> world.has(world.room, value(statement, 0).text());
            case CANSEE -> world.canSee();
            case LITROOM -> !value(statement, 0).isZero() && world.isLit(evaluator.room(value(statement, 0)));
            case IS -> isSameText(evaluator.stored(statement.arguments[0]), statement.text());
            case EQ -> value(statement, 0).equals(value(statement, 1));
            case GT -> Evaluator.number(value(statement, 0)) > Evaluator.number(value(statement, 1));
            case LT -> Evaluator.number(value(statement, 0)) < Evaluator.number(value(statement, 1));
            case CONTAINS -> contains(lists.of(statement), value(statement, 0));
            case CHANCE ->
                world.random.comesUnder(Evaluator.number(value(statement, 0)), Commands.sidesOf(value(statement, 1)));
            case ISTHING -> world.thingNamed(value(statement, 0).text()) != World.NONE;
            case ISROOM -> world.roomNamed(value(statement, 0).text()) != World.NONE;
            case TRY -> interpreter.call(statement);
            case CONTINUE -> false;
            case JS ->
                new ScriptBridge(context, interpreter).run(statement.text().text());
        };
    }

    private Value value(Statement statement, int position) {
        return evaluator.value(statement.arguments[position]);
    }

    private boolean holdsOfThing(Assertion assertion, Statement statement) {
        int thing = evaluator.thingOrNone(statement.arguments[0]);
        if (thing == World.NONE) {
            return false;
        }
        return switch (assertion) {
            case CARRIED -> world.isCarried(thing);
            case HELD -> world.held == thing;
            case HERE -> world.placeOf(thing) == world.room;
            case VISIBLE -> world.isCarried(thing) || (world.isInScope(thing) && world.seesRoom());
            case THINGAT -> isRoom(statement.arguments[1], world.roomOf(thing));
            case NEAR -> isNear(thing, value(statement, 1));
            default -> world.isInScope(thing);
        };
    }

    private boolean isRoom(Term name, int room) {
        int named = evaluator.roomOrNone(name);
        return named != World.NONE && named == room;
    }

    private boolean isNear(int thing, Value other) {
        return !other.isZero()
                && world.roomOf(evaluator.thing(other)) == world.roomOf(thing)
                && world.roomOf(thing) != World.NONE;
    }

    /** How many of the listed tags the first argument has, or -1 if it is nothing. */
    private int tagsHeld(Statement statement) {
        int entity = evaluator.entityOrNone(statement.arguments[0]);
        if (entity == World.NONE) {
            return -1;
        }
        int held = 0;
        for (int i = 1; i < statement.arguments.length; i++) {
            held += world.has(entity, value(statement, i).text()) ? 1 : 0;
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
