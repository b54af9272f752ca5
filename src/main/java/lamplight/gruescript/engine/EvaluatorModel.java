package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Models {@link Evaluator}, for one instruction. It gathers the faults that the instruction may run into. */
final class EvaluatorModel {
    private static final int DEEPEST_BRACES = 3;

    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final List<Node> faults = new ArrayList<>();
    private Branch branch;

    EvaluatorModel(WorldModel world, VariableScope scope, Branch branch) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.branch = branch;
    }

    /** As it stands, after what has been assigned. */
    Branch branch() {
        return branch;
    }

    List<Node> faults() {
        return faults;
    }

    Cases value(Operand operand) {
        if (operand instanceof Operand.Literal literal) {
            return world.literal(literal.value());
        }
        if (operand instanceof Operand.Variable variable) {
            Cases value = variable(variable.name());
            return variable.casing() == Casing.AS_IS
                    ? value
                    : unknown(logic.reading(value, variable(variable.name().toLowerCase(Locale.ROOT))));
        }
        if (operand instanceof Operand.Property property) {
            Cases keys = keys(property);
            return logic.map(
                    entities(value(property.owner())), owner -> forWords(keys, key -> property((int) owner, key)));
        }
        Operand.Exit exit = (Operand.Exit) operand;
        Cases directions = value(exit.direction());
        return logic.map(
                rooms(value(exit.room())), room -> forWords(directions, direction -> exit((int) room, direction)));
    }

    /** Any one number that is not followed stands for them all. */
    private Cases keys(Operand.Property property) {
        return logic.map(
                value(property.key()), key -> Cases.of(key == Counts.LARGE ? Counts.least(key) : Counts.most(key)));
    }

    private static boolean isUnfollowedNumber(String key) {
        Value value = Value.of(key);
        return value.isNumber() && Counts.modelled(value.number()) != value.number();
    }

    private Cases exit(int room, String direction) {
        return world.directionsFrom(room).contains(direction) ? world.read(world.exit(room, direction)) : Cases.of(0);
    }

    Cases unknown(Node reading) {
        return logic.cases(List.of(new Cases.Case(ValueCodes.UNKNOWN, reading)));
    }

    private Cases variable(String name) {
        Cases assigned = branch.assigned().get(name);
        if (assigned != null) {
            return assigned;
        }
        if (scope.isEngines(name)) {
            return world.names(name.equals(Variables.ROOM) ? branch.rooms() : world.held());
        }
        return scope.read(name);
    }

    private Cases property(int owner, String key) {
        if (isUnfollowedNumber(key)) {
            return unknown(world.model.readUnfollowed(new GruescriptParts.AllProperties(world.start, owner)));
        }
        if (Casing.of(key) != Casing.AS_IS) {
            Cases asWritten = world.read(world.property(owner, key));
            String lowerCase = key.toLowerCase(Locale.ROOT);
            return unknown(logic.reading(asWritten, lowerCase.equals(key) ? asWritten : property(owner, lowerCase)));
        }
        return isPlace(owner, key) ? world.names(world.placeOf(owner)) : world.read(world.property(owner, key));
    }

    private boolean isPlace(int owner, String key) {
        return key.equals(Evaluator.LOC) && !world.start.isRoom(owner);
    }

    /** The model cannot go on from a name that it does not know. */
    private List<Cases.Case> spelledOut(Cases words) {
        world.model.giveUp(logic.all(branch.when(), logic.any(words.conditions(ValueCodes::isVague))));
        return words.all().stream()
                .filter(word -> !ValueCodes.isVague(word.value()))
                .toList();
    }

    private Cases forWords(Cases words, Function<String, Cases> outcome) {
        return logic.map(logic.cases(spelledOut(words)), word -> outcome.apply(textOf(word)));
    }

    Truth testWords(Cases words, Function<String, Truth> test) {
        return logic.test(logic.cases(spelledOut(words)), word -> test.apply(textOf(word)));
    }

    void forEachWord(Node when, Cases words, BiConsumer<Node, String> action) {
        spelledOut(words).forEach(word -> action.accept(logic.all(when, word.when()), textOf(word.value())));
    }

    private String textOf(long code) {
        return world.codes.value(code).text();
    }

    Cases stored(Operand target) {
        if (target instanceof Operand.Property || target instanceof Operand.Exit) {
            return value(target);
        }
        return forWords(value(target), this::variable);
    }

    void store(Operand target, Cases value) {
        if (target instanceof Operand.Property property) {
            for (Cases.Case owner : entities(value(property.owner())).all()) {
                forEachWord(
                        logic.all(branch.when(), owner.when()),
                        keys(property),
                        (when, key) -> setProperty(when, (int) owner.value(), key, value));
            }
        } else if (target instanceof Operand.Exit) {
            faults.add(Node.ALWAYS);
        } else {
            Cases names = value(target);
            forEachWord(branch.when(), names, (when, name) -> setVariable(when, name, value, names.size() == 1));
        }
    }

    private void setProperty(Node when, int owner, String key, Cases value) {
        scope.noteChangeOfWorld(when);
        if (isPlace(owner, key)) {
            world.put(when, owner, orNone(value, this::rooms));
        } else if (isUnfollowedNumber(key)) {
            world.model.set(
                    logic.all(when, logic.reading(value)), new GruescriptParts.AllProperties(world.start, owner), 0);
        } else {
            world.write(when, world.property(owner, key), value);
        }
    }

    private void setVariable(Node when, String name, Cases value, boolean isCertain) {
        if (!scope.isEngines(name)) {
            scope.write(when, name, value);
            branch = branch.assigning(name, isCertain ? value : null);
            return;
        }
        scope.noteChangeOfWorld(when);
        if (!isCertain) {
            world.model.giveUp(when);
        } else if (name.equals(Variables.ROOM)) {
            goTo(rooms(value));
        } else {
            world.emptyHand(
                    logic.all(when, logic.test(value, WorldModel::isZero).yes()));
            orNone(value, this::things).all().stream()
                    .filter(thing -> thing.value() != World.NONE)
                    .forEach(thing -> world.give(logic.all(when, thing.when()), (int) thing.value()));
        }
    }

    /** A fault leaves the player where they were. */
    void goTo(Cases destination) {
        world.model.set(branch.when(), world.playersRoom, destination);
        branch = branch.movedTo(logic.either(Node.ALWAYS, destination, logic.any(faults), branch.rooms()));
    }

    Cases things(Cases names) {
        return find(names, world.start::thingNamed, world.things);
    }

    Cases rooms(Cases names) {
        return find(names, world.start::roomNamed, world.rooms);
    }

    Cases entities(Cases names) {
        return find(names, world.start::numberOf, world.start.matching(world.start::exists));
    }

    /** The same for where 0 is no fault, and stands for {@link World#NONE}. */
    Cases orNone(Cases names, UnaryOperator<Cases> lookUp) {
        List<Cases.Case> others =
                names.all().stream().filter(name -> name.value() != 0).toList();
        List<Cases.Case> found =
                new ArrayList<>(lookUp.apply(logic.cases(others)).all());
        found.add(new Cases.Case(World.NONE, logic.any(names.when(0), names.when(ValueCodes.UNKNOWN))));
        return logic.cases(found);
    }

    private Cases find(Cases names, ToIntFunction<String> lookUp, List<Integer> all) {
        List<Cases.Case> found = new ArrayList<>();
        for (Cases.Case name : names.all()) {
            boolean isUnknown = name.value() == ValueCodes.UNKNOWN;
            int number = ValueCodes.isVague(name.value()) ? World.NONE : lookUp.applyAsInt(textOf(name.value()));
            if (number == World.NONE) {
                faults.add(name.when());
            }
            for (int entity : isUnknown ? all : number == World.NONE ? List.<Integer>of() : List.of(number)) {
                Truth exists = world.exists(entity);
                found.add(new Cases.Case(entity, logic.all(name.when(), exists.yes())));
                faults.add(logic.all(name.when(), exists.no()));
            }
        }
        return logic.cases(found);
    }

    /** Those of some values that are numbers, with each that an unknown one may be. */
    Cases numbers(Cases values) {
        List<Cases.Case> numbers = new ArrayList<>();
        for (Cases.Case each : values.all()) {
            if (ValueCodes.isNumber(each.value())) {
                numbers.add(each);
            } else {
                faults.add(each.when());
            }
            if (each.value() == ValueCodes.UNKNOWN) {
                Counts.all().forEach(number -> numbers.add(new Cases.Case(number, each.when())));
            }
        }
        return logic.cases(numbers);
    }

    /** Follows the braces in some texts for their faults, and returns what reads all that they show. */
    Node expand(Cases texts) {
        List<Node> shown = new ArrayList<>();
        expand(texts, DEEPEST_BRACES, shown);
        return logic.reading(shown);
    }

    private void expand(Cases texts, int depth, List<Node> shown) {
        shown.add(logic.reading(texts));
        for (Cases.Case text : texts.all()) {
            for (Template.Part part : depth == 0 ? List.<Template.Part>of() : partsOf(text.value())) {
                if (part instanceof Template.Expression expression) {
                    expand(value(expression.principal()), depth - 1, shown);
                } else if (part instanceof Template.Broken) {
                    faults.add(text.when());
                }
            }
        }
    }

    List<Template.Part> partsOf(long code) {
        Template template =
                ValueCodes.isVague(code) ? null : world.codes.value(code).template();
        return template == null ? List.of() : template.parts();
    }
}
