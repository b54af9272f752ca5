package lamplight.gruescript.engine;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Output;
import lamplight.language.play.RandomNumbers;

/** Carries out commands. */
final class Commands {
    private final TurnContext context;
    private final World world;
    private final Evaluator evaluator;
    private final Lists lists;
    private final Interpreter interpreter;

    Commands(TurnContext context, Lists lists, Interpreter interpreter) {
        this.context = context;
        this.world = context.world;
        this.evaluator = context.evaluator;
        this.lists = lists;
        this.interpreter = interpreter;
    }

    void run(Command command, Instruction.Call call) {
        Value text = call.text().value();
        switch (command) {
            case SAY -> context.say(context.expander.expand(text));
            case SAYAT -> sayAt(value(call, 0), text);
            case DIE -> die(text);
            case STATUS -> world.status = Optional.of(text);
            case BRING -> world.put(thing(call, 0), world.room);
            case HIDE -> world.put(thing(call, 0), World.NONE);
            case GIVE -> world.give(thing(call, 0));
            case CARRY -> world.move(thing(call, 0), World.CARRIED);
            case UNHOLD -> world.held = World.NONE;
            case WEAR -> wear(thing(call, 0));
            case UNWEAR -> world.tag(thing(call, 0), Tags.WORN, false);
            case PUT -> world.put(thing(call, 0), room(call, 1));
            case PUTNEAR -> world.put(thing(call, 0), world.roomOf(thing(call, 1)));
            case SWAP -> world.swap(thing(call, 0), thing(call, 1));
            case GOTO -> world.room = room(call, 0);
            case OPEN -> open(room(call, 0), word(call, 1), room(call, 2));
            case CLOSE -> changeExits(room(call, 0), exits -> exits.remove(word(call, 1)));
            case TAG -> tag(evaluator.entity(value(call, 0)), word(call, 1), true);
            case UNTAG -> tag(evaluator.entity(value(call, 0)), word(call, 1), false);
            case TAGROOM -> tag(world.room, word(call, 0), true);
            case UNTAGROOM -> tag(world.room, word(call, 0), false);
            case CLEAR -> clear(word(call, 0));
            case ASSIGN -> store(call, value(call, 1));
            case WRITE -> store(call, text);
            case FREEZE -> store(call, Value.of(context.expander.expand(stored(call))));
            case ADD -> store(call, Value.of(Evaluator.number(stored(call)) + Evaluator.number(value(call, 1))));
            case RANDOM -> store(call, Value.of(roll(world.random, value(call, 1))));
            case PICK -> store(call, pick(list(call)));
            case COUNT -> store(call, Value.of(list(call).size()));
            case RUN -> interpreter.call(call.arguments());
            case CREATE -> create(word(call, 0), false, text);
            case CREATEROOM -> create(word(call, 0), true, text);
            case DESTROY -> world.put(thing(call, 0), World.DESTROYED);
            case DESTROYROOM -> destroyRoom(room(call, 0));
            case LOG ->
                context.log(false, call.arguments().stream().map(this::logged).collect(joining(" ")));
        }
    }

    private Value value(Instruction.Call call, int position) {
        return evaluator.value(call.arguments().get(position));
    }

    private String word(Instruction.Call call, int position) {
        return value(call, position).text();
    }

    private int thing(Instruction.Call call, int position) {
        return evaluator.thing(value(call, position));
    }

    private int room(Instruction.Call call, int position) {
        return evaluator.room(value(call, position));
    }

    private List<Value> list(Instruction.Call call) {
        return lists.of(call.listing().orElseThrow());
    }

    private Value stored(Instruction.Call call) {
        return evaluator.stored(call.arguments().get(0));
    }

    private void store(Instruction.Call call, Value value) {
        evaluator.store(call.arguments().get(0), value);
    }

    static long roll(RandomNumbers random, Value sides) {
        return random.below((int) Math.min(Integer.MAX_VALUE, Evaluator.number(sides))) + 1L;
    }

    private Value pick(List<Value> entries) {
        int index = world.random.below(entries.size());
        return entries.isEmpty() ? Value.ZERO : entries.get(index);
    }

    private void sayAt(Value room, Value text) {
        if (!room.isZero() && evaluator.room(room) == world.room) {
            context.say(context.expander.expand(text));
        }
    }

    private void die(Value text) {
        String words =
                text.text().isEmpty() ? context.expander.phrase(Phrase.YOU_ARE_DEAD) : context.expander.expand(text);
        context.print(Output.Role.ENDING, "*** " + words + " ***");
        world.over = true;
    }

    private void wear(int thing) {
        if (world.held == thing) {
            world.held = World.NONE;
        } else if (!world.isCarried(thing) && world.has(thing, Tags.PORTABLE)) {
            world.move(thing, World.CARRIED);
        } else if (!world.isCarried(thing)) {
            world.move(thing, world.room);
        }
        world.tag(thing, Tags.WORN, true);
    }

    private void tag(int entity, String tag, boolean present) {
        context.steps.spend(world.entity(entity).tags().size() / 4);
        world.tag(entity, tag, present);
    }

    private void clear(String tag) {
        context.steps.spend(world.count() / 4);
        world.matching(number -> world.has(number, tag)).forEach(number -> world.tag(number, tag, false));
    }

    private void open(int room, String direction, int destination) {
        changeExits(
                room, exits -> exits.put(direction, world.nameOf(destination).text()));
    }

    private void changeExits(int room, Consumer<Map<String, String>> change) {
        Map<String, String> exits = new LinkedHashMap<>(world.entity(room).exits());
        context.steps.spend(4L * exits.size() + 4);
        change.accept(exits);
        world.replace(room, world.entity(room).withExits(exits));
    }

    private void create(String name, boolean isRoom, Value text) {
        StepCounter.checkNames(world.count() - context.game.start.count(), "things and rooms");
        world.add(Entity.created(name, isRoom, text));
    }

    private void destroyRoom(int room) {
        if (room == world.room) {
            throw new GameFaultException("The room that the player is in cannot be destroyed.");
        }
        context.steps.spend(world.count());
        String name = world.nameOf(room).text();
        world.thingsIn(room).forEach(thing -> world.put(thing, World.NONE));
        world.matching(other -> world.entity(other).exits().containsValue(name))
                .forEach(other -> changeExits(other, exits -> exits.values().removeIf(name::equals)));
        world.move(room, World.DESTROYED);
    }

    /** A word with a dot in it is shown as it stands, unless it is a reference after all. */
    private String logged(Operand operand) {
        if (operand instanceof Operand.Property property
                && property.owner() instanceof Operand.Literal owner
                && world.numberOf(owner.text()) == World.NONE) {
            return owner.text() + "." + logged(property.key());
        }
        return evaluator.value(operand).text();
    }
}
