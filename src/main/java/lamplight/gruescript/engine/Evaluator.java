package lamplight.gruescript.engine;

import java.util.List;
import java.util.Locale;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** Reads and writes what terms refer to. */
final class Evaluator implements ValueAccess<Value> {

    /** A value, and the capitals that the reference to it asked for. */
    record Cased(Value value, Casing casing) {}

    private final World world;
    private final StepCounter steps;

    Evaluator(World world, StepCounter steps) {
        this.world = world;
        this.steps = steps;
    }

    @Override
    public Value value(Term term) {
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

    @Override
    public Value literal(Value value) {
        return value;
    }

    @Override
    public String word(Term term) {
        return value(term).text();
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
        if (value != null && !key.equals(Entity.LOC)) {
            return new Cased(value, Casing.AS_IS);
        }
        Casing casing = Casing.of(key);
        String plainKey = casing == Casing.AS_IS ? key : key.toLowerCase(Locale.ROOT);
        boolean isPlace = plainKey.equals(Entity.LOC) && !entity.isRoom();
        return new Cased(isPlace ? world.nameOf(world.placeOf(owner)) : entity.property(plainKey), casing);
    }

    private int owner(Term.Property property) {
        int thing = resolved(EntityKind.THING, property.owner());
        return thing != World.NONE ? thing : entity(cased(property.owner()).value());
    }

    @Override
    public Value stored(Term target) {
        if (target instanceof Term.Property || target instanceof Term.Exit) {
            return value(target);
        }
        return world.variable(value(target).text());
    }

    @Override
    public void store(Term target, Value value) {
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
        if (key.equals(Entity.LOC) && !entity.isRoom()) {
            world.put(owner, value.isZero() ? World.NONE : room(value));
        } else {
            steps.spend(entity.size());
            world.replace(owner, entity.withProperty(key, WorldBuilder.stored(value)));
        }
    }

    @Override
    public void setVariable(String name, Value value) {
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

    @Override
    public int find(EntityKind kind, Term name) {
        int number = resolved(kind, name);
        return number != World.NONE ? number : named(kind, value(name));
    }

    @Override
    public int findOrNone(EntityKind kind, Term name) {
        int number = resolved(kind, name);
        if (number != World.NONE) {
            return number;
        }
        Value value = value(name);
        return value.isZero() ? World.NONE : named(kind, value);
    }

    private int resolved(EntityKind kind, Term term) {
        return term instanceof Term.Constant constant
                ? world.ifExists(kind == EntityKind.ROOM ? constant.room() : constant.thing())
                : World.NONE;
    }

    @Override
    public int lookUp(EntityKind kind, Value name) {
        if (kind == EntityKind.EITHER) {
            return world.numberOf(name.text());
        }
        return kind == EntityKind.ROOM ? world.roomNamed(name.text()) : world.thingNamed(name.text());
    }

    int thing(Value name) {
        return named(EntityKind.THING, name);
    }

    int room(Value name) {
        return named(EntityKind.ROOM, name);
    }

    int entity(Value name) {
        return named(EntityKind.EITHER, name);
    }

    int entityByDistinctName(String name) {
        return found(DistinctNames.find(world, name), EntityKind.EITHER, Value.of(name));
    }

    private int named(EntityKind kind, Value name) {
        return found(lookUp(kind, name), kind, name);
    }

    private static int found(int number, EntityKind kind, Value name) {
        if (number == World.NONE) {
            throw GameFaultException.noSuch(kind.noun, name);
        }
        return number;
    }

    @Override
    public Value number(Value value) {
        if (!value.isNumber()) {
            throw new GameFaultException("A whole number is needed here, not " + Wording.quote(value.text()) + ".");
        }
        return value;
    }

    @Override
    public Value sum(Value first, Value second) {
        return Value.of(first.number() + second.number());
    }

    @Override
    public boolean isGreater(Value first, Value second) {
        return first.number() > second.number();
    }

    @Override
    public boolean isEqual(Value first, Value second) {
        return first.equals(second);
    }

    @Override
    public boolean hasBraces(Value value) {
        return value.template() != null;
    }

    @Override
    public Value joined(List<Value> texts, String separator) {
        return Value.of(String.join(separator, texts.stream().map(Value::text).toList()));
    }

    @Override
    public Value roll(Value sides) {
        return Value.of(world.random.below(bound(sides)) + 1L);
    }

    @Override
    public boolean rollsWithin(Value limit, Value sides) {
        return world.random.comesUnder(limit.number(), bound(sides));
    }

    private static int bound(Value sides) {
        return (int) Math.min(Integer.MAX_VALUE, sides.number());
    }
}
