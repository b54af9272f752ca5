package lamplight.gruescript.model;

import java.util.List;
import java.util.function.Function;
import lamplight.gruescript.engine.EntityKind;
import lamplight.gruescript.engine.Term;
import lamplight.gruescript.engine.ValueAccess;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** The model's side of {@link ValueAccess}. */
final class PathValues implements ValueAccess<Cases> {
    private record Read<T>(T result, Node faults) {}

    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final Paths paths;
    private final PathWorld places;
    private final Choice choice;

    PathValues(WorldModel world, VariableScope scope, Paths paths, PathWorld places, Choice choice) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.paths = paths;
        this.places = places;
        this.choice = choice;
    }

    /** Reads something, and goes on where that runs into no fault. */
    <T> T read(Function<TermModel, T> reading) {
        Read<T> read = paths.once(branch -> {
            TermModel terms = new TermModel(world, scope, branch);
            return new Read<>(reading.apply(terms), terms.faults());
        });
        paths.mayFault(read.faults());
        return read.result();
    }

    private Cases readValues(Function<TermModel, Cases> reading) {
        Cases values = read(reading);
        paths.act(branch -> values.size() == 0 ? branch.takenWhen(Node.NEVER) : branch);
        return values;
    }

    private long each(Function<TermModel, Cases> reading) {
        Cases values = read(reading);
        return paths.each(branch -> values);
    }

    String word(Cases words) {
        return world.textOf(each(terms -> terms.spelledOut(words)));
    }

    @Override
    public Cases literal(Value value) {
        return world.literal(value);
    }

    @Override
    public Cases value(Term term) {
        return readValues(terms -> terms.value(term));
    }

    @Override
    public String word(Term term) {
        return term instanceof Term.Constant constant ? constant.value().text() : word(value(term));
    }

    @Override
    public Cases stored(Term target) {
        if (target instanceof Term.Property || target instanceof Term.Exit) {
            return value(target);
        }
        String name = word(target);
        return readValues(terms -> terms.variable(name));
    }

    @Override
    public void store(Term target, Cases value) {
        if (target instanceof Term.Property property) {
            setProperty(
                    (int) each(terms -> terms.owners(property)),
                    world.textOf(each(terms -> terms.keys(property))),
                    value);
        } else if (target instanceof Term.Exit) {
            paths.fault();
        } else {
            setVariable(word(target), value);
        }
    }

    private void setProperty(int owner, String key, Cases value) {
        if (world.isPlace(owner, key)) {
            places.put(owner, (int) each(terms -> terms.find(EntityKind.ROOM, value, true)));
        } else if (GruescriptParts.Table.hasKey(key)) {
            places.change(when -> world.writeTable(when, owner, value));
        } else {
            places.change(when -> world.write(when, world.property(owner, key), value));
        }
    }

    @Override
    public void setVariable(String name, Cases value) {
        if (!paths.once(branch -> scope.isEngines(name, branch))) {
            choice.end();
            paths.act(branch -> scope.write(branch, name, value));
        } else if (name.equals(Variables.ROOM)) {
            places.goTo((int) each(terms -> terms.find(EntityKind.ROOM, value, false)));
        } else {
            int thing = (int) each(terms -> terms.find(EntityKind.THING, value, true));
            if (thing == World.NONE) {
                places.hold(World.NONE);
            } else {
                places.give(thing);
            }
        }
    }

    @Override
    public int find(EntityKind kind, Term name) {
        return (int) each(terms -> terms.find(kind, name, false));
    }

    @Override
    public int findOrNone(EntityKind kind, Term name) {
        return (int) each(terms -> terms.find(kind, name, true));
    }

    @Override
    public int lookUp(EntityKind kind, Cases names) {
        return (int) paths.each(branch -> logic.map(names, name -> world.lookUp(kind, name)));
    }

    @Override
    public Cases number(Cases value) {
        return readValues(terms -> terms.numbers(value));
    }

    @Override
    public Cases sum(Cases first, Cases second) {
        return paths.once(branch -> world.arithmetic.sums(first, second));
    }

    @Override
    public boolean isGreater(Cases first, Cases second) {
        return paths.decide(branch -> world.arithmetic.isGreater(first, second));
    }

    @Override
    public boolean isEqual(Cases first, Cases second) {
        return paths.decide(branch -> world.arithmetic.isEqual(first, second));
    }

    @Override
    public boolean hasBraces(Cases value) {
        return paths.decide(branch -> logic.test(value, code -> Truth.of(world.known.codes.hasBraces(code))));
    }

    @Override
    public Cases joined(List<Cases> texts, String separator) {
        return world.unknown(logic.reading(texts.toArray(new Cases[0])));
    }

    @Override
    public Cases roll(Cases sides) {
        return paths.once(branch -> world.arithmetic.rolls(sides, scope.throwDice()));
    }

    @Override
    public boolean rollsWithin(Cases limit, Cases sides) {
        return paths.decide(branch -> Truth.eitherWay(logic.all(scope.throwDice(), logic.reading(limit, sides))));
    }
}
