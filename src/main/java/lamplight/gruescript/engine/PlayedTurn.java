package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Fate;
import lamplight.language.play.Output;

/** The engine's side of {@link TurnAccess}. */
public final class PlayedTurn implements TurnAccess<Value> {
    private final TurnContext context;
    private final World world;
    private final Interpreter interpreter;

    PlayedTurn(TurnContext context, Interpreter interpreter) {
        this.context = context;
        this.world = context.world;
        this.interpreter = interpreter;
    }

    @Override
    public Value expanded(Value text) {
        return Value.of(context.expander.expand(text));
    }

    @Override
    public void say(Value text) {
        context.print(Output.Role.TEXT, context.expander.expand(text));
    }

    @Override
    public void say(Phrase phrase) {
        say(wordsOf(phrase));
    }

    @Override
    public void sayProperty(int thing, String property, Phrase otherwise) {
        Entity entity = world.entity(thing);
        if (entity.property(property).isZero()) {
            say(otherwise);
        } else {
            context.at(entity.declared().sourceOf(property));
            say(entity.property(property));
        }
    }

    @Override
    public void end(Value words, Optional<Fate> fate) {
        context.print(Output.Role.ENDING, "*** " + context.expander.expand(words) + " ***");
        fate.ifPresent(context.listener::met);
        world.over = true;
    }

    @Override
    public Value wordsOf(Phrase phrase) {
        return context.game.header().phrase(phrase);
    }

    @Override
    public void setStatus(Value text) {
        world.status = Optional.of(text);
    }

    @Override
    public void log(Value text) {
        context.log(false, text.text());
    }

    @Override
    public int destination(int room, String direction) {
        String destination = world.entity(room).exits().get(direction);
        if (destination == null) {
            return World.NONE;
        }
        context.at(world.entity(room).declared().sourceOf(direction));
        return context.evaluator.room(Value.of(destination));
    }

    @Override
    public void forEach(IntConsumer action) {
        for (int number = 0; number < world.count(); number++) {
            action.accept(number);
        }
    }

    @Override
    public boolean call(List<Value> values) {
        return interpreter.call(values);
    }

    @Override
    public void spend(ToLongFunction<World> steps) {
        context.steps.spend(steps.applyAsLong(world));
    }

    @Override
    public boolean onlyInPlay(Predicate<PlayedTurn> action) {
        return action.test(this);
    }

    boolean runScript(String code) {
        return new ScriptBridge(context, interpreter).run(code);
    }

    boolean create(String name, boolean isRoom, Value text) {
        StepCounter.checkNames(world.count() - context.game.start.count(), "things and rooms");
        world.add(Entity.created(name, isRoom, text));
        return true;
    }

    boolean destroyRoom(int room) {
        if (room == world.room) {
            throw new GameFaultException("The room that the player is in cannot be destroyed.");
        }
        context.steps.spend(world.count());
        String name = world.nameOf(room).text();
        world.thingsIn(room).forEach(thing -> world.put(thing, World.NONE));
        for (int other : world.matching(number -> world.entity(number).exits().containsValue(name))) {
            context.steps.spend(world.entity(other).costOfChangingExits());
            world.changeExits(other, exits -> exits.values().removeIf(name::equals));
        }
        world.move(room, World.DESTROYED);
        return true;
    }
}
