package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** Reads and writes what terms refer to. */
final class Evaluator {
    static final String LOC = "loc";

    /** A value, and the capitals that the reference to it asked for. */
    record Cased(Value value, Casing casing) {}

    private final World world;
    private final StepCounter steps;

    Evaluator(World world, StepCounter steps) {
        this.world = world;
        this.steps = steps;
    }

    Value value(Term term) {
        if (term instanceof Term.Constant constant) {
            return constant.value();
        }
        if (term instanceof Term.This) {
            return world.current;
        }
        if (term instanceof Term.Variable variable) {
            Value value = world.variables.inSlot(variable.slot());
            if (value != null) {
                return value;
            }
        }
        return withCasingApplied(cased(term));
    }

    List<Value> values(Term[] terms) {
        List<Value> values = new ArrayList<>(terms.length);
        for (Term term : terms) {
            values.add(value(term));
        }
        return values;
    }

    private static Value withCasingApplied(Cased cased) {
        if (cased.casing() == Casing.AS_IS || cased.value().template() != null) {
            return cased.value();
        }
        return Value.of(cased.casing().apply(cased.value().text()));
    }

    Cased cased(Term term) {
        if (term instanceof Term.Variable variable) {
            Value value = world.variableIfSet(variable.name());
            if (value != null || variable.casing() == Casing.AS_IS) {
                return new Cased(value == null ? Value.ZERO : value, Casing.AS_IS);
            }
            return new Cased(world.variable(variable.name().toLowerCase(Locale.ROOT)), variable.casing());
        }
        if (term instanceof Term.Property property) {
            return property(owner(property), value(property.key()).text());
        }
        if (term instanceof Term.Exit exit) {
            Entity room = world.entity(room(value(exit.room())));
            String destination = room.exits().get(value(exit.direction()).text());
            return new Cased(destination == null ? Value.ZERO : Value.of(destination), Casing.AS_IS);
        }
        return new Cased(value(term), Casing.AS_IS);
    }

    Value propertyOf(int owner, String key) {
        return property(owner, key).value();
    }

    private Cased property(int owner, String key) {
        Entity entity = world.entity(owner);
        Value value = entity.properties().get(key);
        if (value != null && !key.equals(LOC)) {
            return new Cased(value, Casing.AS_IS);
        }
        Casing casing = Casing.of(key);
        String plainKey = casing == Casing.AS_IS ? key : key.toLowerCase(Locale.ROOT);
        boolean isPlace = plainKey.equals(LOC) && !entity.isRoom();
        return new Cased(isPlace ? world.nameOf(world.placeOf(owner)) : entity.property(plainKey), casing);
    }

    private int owner(Term.Property property) {
        int thing = resolvedThing(property.owner());
        return thing != World.NONE ? thing : entity(cased(property.owner()).value());
    }

    /** What is stored in the variable or property that a term names. */
    Value stored(Term target) {
        if (target instanceof Term.Property || target instanceof Term.Exit) {
            return value(target);
        }
        return world.variable(value(target).text());
    }

    void store(Term target, Value value) {
        if (target instanceof Term.Property property) {
            setProperty(owner(property), value(property.key()).text(), value);
        } else if (target instanceof Term.Exit) {
            throw new GameFaultException("An exit is changed with \"open\" and \"close\".");
        } else {
            setVariable(value(target).text(), value);
        }
    }

    void setProperty(int owner, String key, Value value) {
        Entity entity = world.entity(owner);
        if (key.equals(LOC) && !entity.isRoom()) {
            world.put(owner, value.isZero() ? World.NONE : room(value));
        } else {
            steps.spend(entity.size());
            world.replace(owner, entity.withProperty(key, WorldBuilder.stored(value)));
        }
    }

    void setVariable(String name, Value value) {
        if (name.equals(Variables.THIS)) {
            world.current = value;
        } else if (world.variables.get(name) != null) {
            world.variables.put(name, WorldBuilder.stored(value));
        } else if (name.equals(Variables.ROOM)) {
            world.room = room(value);
        } else if (name.equals(Variables.HELD) && value.isZero()) {
            world.held = World.NONE;
        } else if (name.equals(Variables.HELD)) {
            world.give(thing(value));
        } else {
            StepCounter.checkNames(world.variables.size(), "variables");
            world.variables.put(name, WorldBuilder.stored(value));
        }
    }

    int thingOrNone(Term term) {
        int thing = resolvedThing(term);
        return thing != World.NONE ? thing : unlessZero(value(term), this::thing);
    }

    int roomOrNone(Term term) {
        int room = resolvedRoom(term);
        return room != World.NONE ? room : unlessZero(value(term), this::room);
    }

    int entityOrNone(Term term) {
        int thing = resolvedThing(term);
        return thing != World.NONE ? thing : unlessZero(value(term), this::entity);
    }

    /** 0 stands for nothing, so it gives {@link World#NONE} and no fault. */
    private static int unlessZero(Value name, ToIntFunction<Value> find) {
        return name.isZero() ? World.NONE : find.applyAsInt(name);
    }

    private int resolvedThing(Term term) {
        return term instanceof Term.Constant constant ? world.ifExists(constant.thing()) : World.NONE;
    }

    private int resolvedRoom(Term term) {
        return term instanceof Term.Constant constant ? world.ifExists(constant.room()) : World.NONE;
    }

    int thing(Value name) {
        return found(world.thingNamed(name.text()), "thing", name);
    }

    int room(Value name) {
        return found(world.roomNamed(name.text()), "room", name);
    }

    int entity(Value name) {
        return found(world.numberOf(name.text()), "thing or room", name);
    }

    int entityByDistinctName(String name) {
        return found(DistinctNames.find(world, name), "thing or room", Value.of(name));
    }

    private static int found(int number, String kind, Value name) {
        if (number == World.NONE) {
            throw GameFaultException.noSuch(kind, name);
        }
        return number;
    }

    static long number(Value value) {
        if (!value.isNumber()) {
            throw new GameFaultException("A whole number is needed here, not " + Wording.quote(value.text()) + ".");
        }
        return value.number();
    }
}
