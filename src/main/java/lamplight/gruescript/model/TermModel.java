package lamplight.gruescript.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lamplight.gruescript.engine.Entity;
import lamplight.gruescript.engine.EntityKind;
import lamplight.gruescript.engine.Resolver;
import lamplight.gruescript.engine.Term;
import lamplight.gruescript.engine.TextExpander;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;

/** The values that terms and braces may have on a branch. It gathers the faults that reading them may run into. */
final class TermModel {
    private static final int DEEPEST_BRACES = 4;

    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final Branch branch;
    private final List<Node> faults = new ArrayList<>();

    TermModel(WorldModel world, VariableScope scope, Branch branch) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.branch = branch;
    }

    Node faults() {
        return logic.any(faults);
    }

    Cases value(Term term) {
        return value(term, true);
    }

    /** A name that is read for what it stands for is not given the capitals that its reference asks for. */
    private Cases value(Term term, boolean isCased) {
        if (term instanceof Term.Constant constant) {
            return world.literal(constant.value());
        }
        if (term instanceof Term.Variable variable) {
            return withCapitals(variable.name(), isCased, name -> scope.read(name, branch));
        }
        if (term instanceof Term.Property property) {
            Cases keys = keys(property);
            return logic.map(
                    owners(property),
                    owner -> logic.map(
                            keys,
                            key -> withCapitals(world.textOf(key), isCased, name -> property((int) owner, name))));
        }
        if (term instanceof Term.Exit exit) {
            Cases rooms = find(EntityKind.ROOM, exit.room(), false);
            Cases directions = spelledOut(value(exit.direction()));
            return logic.map(
                    rooms, room -> logic.map(directions, way -> world.exitFrom((int) room, world.textOf(way))));
        }
        return scope.read(Variables.THIS, branch);
    }

    /** A name with capitals, if nothing is stored under it, stands for the one without. */
    private Cases withCapitals(String name, boolean isCased, Function<String, Cases> read) {
        Casing casing = Casing.of(name);
        if (casing == Casing.AS_IS) {
            return read.apply(name);
        }
        return unlessUnset(
                read.apply(name),
                () -> logic.map(
                        read.apply(name.toLowerCase(Locale.ROOT)),
                        code -> !isCased || ValueCodes.isVague(code) || world.known.codes.hasBraces(code)
                                ? Cases.of(code)
                                : world.literal(Value.of(casing.apply(world.textOf(code))))));
    }

    private Cases unlessUnset(Cases values, Supplier<Cases> otherwise) {
        long unset = ValueCodes.of(ValueCodes.UNSET);
        return values.has(unset) ? logic.map(values, code -> code == unset ? otherwise.get() : Cases.of(code)) : values;
    }

    Cases variable(String name) {
        return unlessUnset(scope.read(name, branch), () -> Cases.of(0));
    }

    Cases owners(Term.Property property) {
        return find(EntityKind.EITHER, value(property.owner(), false), false);
    }

    /** Any one number that is not followed stands for them all. */
    Cases keys(Term.Property property) {
        return spelledOut(logic.map(
                value(property.key()), key -> Cases.of(key == Counts.LARGE ? Counts.least(key) : Counts.most(key))));
    }

    private Cases property(int owner, String key) {
        if (GruescriptParts.Table.hasKey(key)) {
            return world.readTable(owner);
        }
        return world.isPlace(owner, key) ? world.names(world.placeOf(owner)) : world.read(world.property(owner, key));
    }

    /** The model cannot go on from a name that it does not know. */
    Cases spelledOut(Cases words) {
        world.model.giveUp(logic.all(branch.when(), logic.any(words.conditions(ValueCodes::isVague))));
        return logic.cases(words.all().stream()
                .filter(word -> !ValueCodes.isVague(word.value()))
                .toList());
    }

    Cases find(EntityKind kind, Term name, boolean mayBeNothing) {
        if (name instanceof Term.Constant constant) {
            int number = kind == EntityKind.ROOM ? constant.room() : constant.thing();
            if (number != World.NONE && world.exists(number).no().isNever()) {
                return Cases.of(number);
            }
        }
        return find(kind, value(name), mayBeNothing);
    }

    /** If they may be nothing, 0 gives {@link World#NONE} and no fault. */
    Cases find(EntityKind kind, Cases names, boolean mayBeNothing) {
        List<Cases.Case> found = new ArrayList<>();
        for (Cases.Case name : names.all()) {
            for (Cases.Case entity : world.lookUp(kind, name.value()).all()) {
                Node when = logic.all(name.when(), entity.when());
                boolean isMissing = entity.value() == World.NONE;
                if (!isMissing
                        || (mayBeNothing
                                && !ValueCodes.isZero(name.value()).yes().isNever())) {
                    found.add(new Cases.Case(entity.value(), when));
                }
                if (isMissing && !(mayBeNothing && name.value() == 0)) {
                    faults.add(when);
                }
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

    /** Follows the braces in a text for their faults, and returns what reads all that they show. */
    Node wording(Value text) {
        List<Node> shown = new ArrayList<>();
        expand(text, Node.ALWAYS, new ArrayDeque<>(), shown);
        return logic.reading(shown);
    }

    private void expand(Value text, Node when, Deque<Value> within, List<Node> shown) {
        Template template = text.template();
        if (template == null) {
            return;
        }
        if (within.contains(text) || within.size() == DEEPEST_BRACES) {
            // Braces that lead back to themselves stop every block that is running.
            faults.add(when);
            world.mattersToAll(logic.all(branch.when(), when));
            world.model.giveUp(within.contains(text) ? Node.NEVER : logic.all(branch.when(), when));
            return;
        }
        within.push(text);
        for (Template.Part part : template.parts()) {
            if (part instanceof Template.Broken) {
                faults.add(when);
            } else if (part instanceof Template.Expression expression) {
                Cases principal = value(Resolver.BY_NAME.term(expression.principal()), false);
                show(principal, when, within, shown);
                showThings(principal, expression.form(), when, within, shown);
            } else if (part instanceof Template.Player player) {
                showThings(world.literal(Value.of(player.written())), Optional.empty(), when, within, shown);
            }
        }
        within.pop();
    }

    private void show(Cases texts, Node when, Deque<Value> within, List<Node> shown) {
        shown.add(logic.reading(texts));
        for (Cases.Case text : texts.all()) {
            if (world.known.codes.hasBraces(text.value())) {
                expand(world.known.codes.value(text.value()), logic.all(when, text.when()), within, shown);
            }
        }
    }

    private void showThings(Cases names, Optional<Form> form, Node when, Deque<Value> within, List<Node> shown) {
        Cases things = logic.map(names, name -> world.lookUp(EntityKind.THING, name));
        shown.add(logic.reading(things));
        for (Cases.Case each : things.all()) {
            int thing = (int) each.value();
            if (thing == World.NONE) {
                continue;
            }
            for (String key : TextExpander.propertiesReadFor(form)) {
                TermModel reader = key.equals(Entity.DISPLAY)
                        ? new TermModel(world, scope, branch.assigning(Variables.THIS, world.names(Cases.of(thing))))
                        : this;
                reader.show(property(thing, key), logic.all(when, each.when()), within, shown);
                faults.add(reader.equals(this) ? Node.NEVER : reader.faults());
            }
            TextExpander.tagsReadFor(form)
                    .forEach(tag -> shown.add(world.has(thing, tag).yes()));
        }
    }
}
