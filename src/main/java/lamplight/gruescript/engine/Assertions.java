package lamplight.gruescript.engine;

import static lamplight.gruescript.engine.EntityKind.EITHER;
import static lamplight.gruescript.engine.EntityKind.ROOM;
import static lamplight.gruescript.engine.EntityKind.THING;

import lamplight.gruescript.syntax.Assertion;

/**
 * What each assertion tests, for the engine and the model both. Asking about 0, which is what stands for nothing, gives
 * false without a fault.
 */
public final class Assertions<V, L> {
    private final WorldAccess world;
    private final ValueAccess<V> values;
    private final ListAccess<V, L> lists;
    private final TurnAccess<V> turn;
    private final Listers<V, L> listers;

    public Assertions(Primitives<V, L> primitives) {
        this.world = primitives.world();
        this.values = primitives.values();
        this.lists = primitives.lists();
        this.turn = primitives.turn();
        this.listers = new Listers<>(primitives);
    }

    /** A call stays out of the large method, as in {@link Commands#run}. */
    public boolean holds(Assertion assertion, Statement statement) {
        return assertion == Assertion.TRY ? turn.call(values.values(statement.arguments)) : test(assertion, statement);
    }

    private boolean test(Assertion assertion, Statement statement) {
        Term[] terms = statement.arguments;
        return switch (assertion) {
            case CARRIED, HELD, HERE, INSCOPE, VISIBLE, THINGAT, NEAR -> holdsOfThing(assertion, terms);
            case AT, LITROOM -> holdsOfRoom(assertion, values.findOrNone(ROOM, terms[0]));
            case HAS, HASALL -> hasTags(terms, true);
            case HASANY -> hasTags(terms, false);
            case TAGHERE -> world.has(world.room(), values.word(terms[0]));
            case CANSEE -> world.canSee();
            case IS -> isSameText(values.stored(terms[0]), values.literal(statement.text()));
            case EQ -> values.isEqual(values.value(terms[0]), values.value(terms[1]));
            case GT -> values.isGreater(number(terms[0]), number(terms[1]));
            case LT -> isLess(number(terms[0]), number(terms[1]));
            case CONTAINS -> lists.contains(listers.of(statement), values.value(terms[0]));
            case CHANCE -> values.rollsWithin(number(terms[0]), number(terms[1]));
            case ISTHING -> values.lookUp(THING, values.value(terms[0])) != World.NONE;
            case ISROOM -> values.lookUp(ROOM, values.value(terms[0])) != World.NONE;
            case TRY -> holds(assertion, statement);
            case CONTINUE -> false;
            case JS -> turn.onlyInPlay(play -> play.runScript(statement.text().text()));
        };
    }

    private V number(Term term) {
        return values.number(values.value(term));
    }

    private boolean isLess(V first, V second) {
        return values.isGreater(second, first);
    }

    private boolean holdsOfThing(Assertion assertion, Term[] terms) {
        int thing = values.findOrNone(THING, terms[0]);
        if (thing == World.NONE) {
            return false;
        }
        return switch (assertion) {
            case CARRIED -> world.isCarried(thing);
            case HELD -> world.holds(thing);
            case HERE -> world.isHere(thing);
            case VISIBLE -> world.isCarried(thing) || (world.isHere(thing) && world.seesRoom());
            case THINGAT -> isIn(thing, values.findOrNone(ROOM, terms[1]));
            case NEAR -> isNear(thing, values.findOrNone(THING, terms[1]));
            default -> world.isInScope(thing);
        };
    }

    private boolean holdsOfRoom(Assertion assertion, int room) {
        return room != World.NONE && (assertion == Assertion.AT ? world.isPlayerIn(room) : world.isLit(room));
    }

    private boolean isIn(int thing, int room) {
        return room != World.NONE && (world.isCarried(thing) ? world.isPlayerIn(room) : world.isAt(thing, room));
    }

    private boolean isNear(int thing, int other) {
        return other != World.NONE && isIn(thing, world.roomOf(other));
    }

    /** Each tag's term is worked out, for its faults, even after the answer is known. */
    private boolean hasTags(Term[] terms, boolean needsAll) {
        int entity = values.findOrNone(EITHER, terms[0]);
        if (entity == World.NONE) {
            return false;
        }
        boolean answer = needsAll;
        for (int i = 1; i < terms.length; i++) {
            String tag = values.word(terms[i]);
            if (answer == needsAll) {
                answer = world.has(entity, tag);
            }
        }
        return answer;
    }

    private boolean isSameText(V stored, V wanted) {
        return values.isEqual(stored, wanted)
                || ((values.hasBraces(stored) || values.hasBraces(wanted))
                        && values.isEqual(turn.expanded(stored), turn.expanded(wanted)));
    }
}
