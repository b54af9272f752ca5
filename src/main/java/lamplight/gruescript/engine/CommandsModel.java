package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Fact;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** Models those of {@link Commands} that change the world. */
final class CommandsModel {
    /** Stands for a thing or a room, when some condition holds. */
    private interface Action {
        void on(Node when, int number);
    }

    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final EvaluatorModel evaluator;
    private final Instruction.Call call;
    private final Branch branch;

    CommandsModel(WorldModel world, VariableScope scope, EvaluatorModel evaluator, Instruction.Call call) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.evaluator = evaluator;
        this.call = call;
        this.branch = evaluator.branch();
    }

    void run(Command command) {
        ListsModel lists = new ListsModel(world, evaluator);
        switch (command) {
            case ASSIGN -> store(value(1));
            case WRITE -> store(world.literal(call.text().value()));
            case FREEZE -> store(evaluator.unknown(evaluator.expand(stored())));
            case ADD -> store(sums(evaluator.numbers(stored()), evaluator.numbers(value(1))));
            case RANDOM -> store(logic.map(evaluator.numbers(value(1)), this::roll));
            case PICK -> store(lists.pick(lists.of(call.listing().orElseThrow())));
            case COUNT -> store(lists.count(call.listing().orElseThrow()));
            default -> {
                scope.noteChangeOfWorld(branch.when());
                changeWorld(command);
            }
        }
    }

    private void changeWorld(Command command) {
        switch (command) {
            case BRING -> put(branch.rooms());
            case HIDE -> put(Cases.of(World.NONE));
            case DESTROY -> put(Cases.of(World.DESTROYED));
            case PUT -> put(rooms(1));
            case PUTNEAR -> put(logic.map(things(1), other -> world.roomOf((int) other, branch.rooms())));
            case GIVE -> forEach(things(0), world::give);
            case CARRY -> forEach(things(0), (when, thing) -> world.move(when, thing, Cases.of(World.CARRIED)));
            case UNHOLD -> world.emptyHand(branch.when());
            case WEAR -> forEach(things(0), this::wear);
            case UNWEAR -> forEach(things(0), (when, thing) -> world.tag(when, thing, Tags.WORN, false));
            case SWAP -> forEach(things(0), this::swap);
            case GOTO -> evaluator.goTo(rooms(0));
            case OPEN -> open(world.names(rooms(2)));
            case CLOSE -> open(Cases.of(0));
            case TAG, UNTAG -> tag(evaluator.entities(value(0)), value(1), command == Command.TAG);
            case TAGROOM, UNTAGROOM -> tag(branch.rooms(), value(0), command == Command.TAGROOM);
            case CLEAR -> evaluator.forEachWord(branch.when(), value(0), this::clear);
            default -> world.model.giveUp(branch.when());
        }
    }

    private Cases value(int position) {
        return evaluator.value(call.arguments().get(position));
    }

    private Cases things(int position) {
        return evaluator.things(value(position));
    }

    private Cases rooms(int position) {
        return evaluator.rooms(value(position));
    }

    private Cases stored() {
        return evaluator.stored(call.arguments().get(0));
    }

    private void store(Cases value) {
        evaluator.store(call.arguments().get(0), value);
    }

    private void forEach(Cases numbers, Action action) {
        numbers.all().forEach(each -> action.on(logic.all(branch.when(), each.when()), (int) each.value()));
    }

    private void put(Cases place) {
        forEach(things(0), (when, thing) -> world.put(when, thing, place));
    }

    private void wear(Node when, int thing) {
        Node isElsewhere = logic.all(when, world.isCarried(thing).no());
        Truth isPortable = world.has(thing, Tags.PORTABLE);
        world.letGo(when, thing);
        world.move(logic.all(isElsewhere, isPortable.yes()), thing, Cases.of(World.CARRIED));
        world.move(logic.all(isElsewhere, isPortable.no()), thing, branch.rooms());
        world.tag(when, thing, Tags.WORN, true);
    }

    private void swap(Node when, int first) {
        things(1).all().forEach(second -> world.swap(logic.all(when, second.when()), first, (int) second.value()));
    }

    private void open(Cases destination) {
        forEach(
                rooms(0),
                (inRoom, room) -> evaluator.forEachWord(
                        inRoom, value(1), (when, direction) -> world.open(when, room, direction, destination)));
    }

    private void tag(Cases entities, Cases tags, boolean present) {
        forEach(
                entities,
                (isEntity, entity) ->
                        evaluator.forEachWord(isEntity, tags, (when, tag) -> world.tag(when, entity, tag, present)));
    }

    private void clear(Node when, String tag) {
        world.start.matching(world.start::exists).forEach(entity -> world.tag(when, entity, tag, false));
    }

    /**
     * A stored number is given all its possible values at once, each as unreachable for now. Finding them one by one would
     * take an account of the whole game for each.
     */
    private Cases sums(Cases firsts, Cases seconds) {
        List<Cases.Case> sums = new ArrayList<>();
        for (Cases.Case first : firsts.all()) {
            for (Cases.Case second : seconds.all()) {
                Node when = logic.all(first.when(), second.when());
                Counts.sums(first.value(), second.value()).forEach(sum -> sums.add(new Cases.Case(sum, when)));
            }
            if (first.when() instanceof Fact fact && fact.part() instanceof GruescriptParts.ValuePart) {
                Counts.all().forEach(number -> world.model.allow(fact.part(), number));
            }
        }
        return logic.cases(sums);
    }

    private Cases roll(long sides) {
        long least = Counts.least(sides) < 0 ? Counts.least(sides) : 1;
        return logic.cases(Counts.between(least, Math.max(1, Counts.most(sides))).stream()
                .map(number -> new Cases.Case(number, Node.DICE))
                .toList());
    }
}
