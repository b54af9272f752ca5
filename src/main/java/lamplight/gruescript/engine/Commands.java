package lamplight.gruescript.engine;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;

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

    void run(Command command, Statement statement) {
        switch (command) {
            case SAY -> context.say(context.expander.expand(statement.text()));
            case SAYAT -> sayAt(value(statement, 0), statement.text());
            case DIE -> die(statement.text());
            case STATUS -> world.status = Optional.of(statement.text());
            case BRING -> world.put(thing(statement, 0), world.room);
            case HIDE -> world.put(thing(statement, 0), World.NONE);
            case GIVE -> world.give(thing(statement, 0));
            case CARRY -> world.move(thing(statement, 0), World.CARRIED);
            case UNHOLD -> world.held = World.NONE;
            case WEAR -> wear(thing(statement, 0));
            case UNWEAR -> world.tag(thing(statement, 0), Tags.WORN, false);
            case PUT -> world.put(thing(statement, 0), room(statement, 1));
            case PUTNEAR -> world.put(thing(statement, 0), world.roomOf(thing(statement, 1)));
            case SWAP -> world.swap(thing(statement, 0), thing(statement, 1));
            case GOTO -> world.room = room(statement, 0);
            case OPEN -> open(room(statement, 0), word(statement, 1), room(statement, 2));
            case CLOSE -> changeExits(room(statement, 0), exits -> exits.remove(word(statement, 1)));
            case TAG -> tag(evaluator.entity(value(statement, 0)), word(statement, 1), true);
            case UNTAG -> tag(evaluator.entity(value(statement, 0)), word(statement, 1), false);
            case TAGROOM -> tag(world.room, word(statement, 0), true);
            case UNTAGROOM -> tag(world.room, word(statement, 0), false);
            case CLEAR -> clear(word(statement, 0));
            case ASSIGN -> store(statement, value(statement, 1));
            case WRITE -> store(statement, statement.text());
            case FREEZE -> store(statement, Value.of(context.expander.expand(stored(statement))));
            case ADD ->
                store(statement, Value.of(Evaluator.number(stored(statement)) + Evaluator.number(value(statement, 1))));
            case RANDOM -> store(statement, Value.of(world.random.below(sidesOf(value(statement, 1))) + 1L));
            case PICK -> store(statement, pick(list(statement)));
            case COUNT -> store(statement, Value.of(list(statement).size()));
            case RUN -> interpreter.call(statement);
            case CREATE -> create(word(statement, 0), false, statement.text());
            case CREATEROOM -> create(word(statement, 0), true, statement.text());
            case DESTROY -> world.put(thing(statement, 0), World.DESTROYED);
            case DESTROYROOM -> destroyRoom(room(statement, 0));
            case LOG ->
                context.log(
                        false,
                        Arrays.stream(statement.arguments).map(this::logged).collect(joining(" ")));
        }
    }

    private Value value(Statement statement, int position) {
        return evaluator.value(statement.arguments[position]);
    }

    private String word(Statement statement, int position) {
        return value(statement, position).text();
    }

    private int thing(Statement statement, int position) {
        return evaluator.thing(value(statement, position));
    }

    private int room(Statement statement, int position) {
        return evaluator.room(value(statement, position));
    }

    private List<Value> list(Statement statement) {
        return lists.of(statement);
    }

    private Value stored(Statement statement) {
        return evaluator.stored(statement.arguments[0]);
    }

    private void store(Statement statement, Value value) {
        evaluator.store(statement.arguments[0], value);
    }

    static int sidesOf(Value die) {
        return (int) Math.min(Integer.MAX_VALUE, Evaluator.number(die));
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
        if (text.text().isEmpty()) {
            context.listener.met(Fate.DEAD);
        }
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
        world.tagged(tag).forEach(number -> world.tag(number, tag, false));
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
    private String logged(Term term) {
        if (term instanceof Term.Property property
                && property.owner() instanceof Term.Constant owner
                && world.numberOf(owner.value().text()) == World.NONE) {
            return owner.value().text() + "." + logged(property.key());
        }
        return evaluator.value(term).text();
    }
}
