package lamplight.gruescript.model;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import lamplight.gruescript.engine.EntityKind;
import lamplight.gruescript.engine.PlayedTurn;
import lamplight.gruescript.engine.Script;
import lamplight.gruescript.engine.TurnAccess;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import lamplight.language.play.Fate;

/** The model's side of {@link TurnAccess}. */
final class PathTurn implements TurnAccess<Cases> {
    private final WorldModel world;
    private final Logic logic;
    private final Paths paths;
    private final PathValues values;
    private final InterpreterModel interpreter;

    PathTurn(WorldModel world, Paths paths, PathValues values, InterpreterModel interpreter) {
        this.world = world;
        this.logic = world.logic;
        this.paths = paths;
        this.values = values;
        this.interpreter = interpreter;
    }

    @Override
    public Cases expanded(Cases texts) {
        ValueCodes codes = world.known.codes;
        return values.read(terms -> logic.map(
                texts,
                text -> codes.hasBraces(text) ? world.unknown(terms.wording(codes.value(text))) : Cases.of(text)));
    }

    @Override
    public void say(Value text) {
        Node wording = values.read(terms -> terms.wording(text));
        paths.act(branch -> {
            interpreter.say(branch.when(), text, wording);
            return branch;
        });
    }

    /** Phrases and properties are among the other texts. A fault in one cuts nothing short, since it is said last. */
    @Override
    public void say(Phrase phrase) {}

    @Override
    public void sayProperty(int thing, String property, Phrase otherwise) {}

    @Override
    public void end(Value words, Optional<Fate> fate) {
        say(words);
        paths.act(branch -> {
            interpreter.end(branch.when());
            return branch.takenWhen(Node.NEVER);
        });
    }

    @Override
    public Value wordsOf(Phrase phrase) {
        return world.game.header().phrase(phrase);
    }

    @Override
    public void setStatus(Value text) {
        world.known.mayPrint(text);
    }

    @Override
    public void log(Cases text) {}

    @Override
    public int destination(int room, String direction) {
        Cases rooms = values.read(terms -> terms.find(EntityKind.ROOM, world.exitFrom(room, direction), true));
        return (int) paths.each(branch -> rooms);
    }

    @Override
    public void forEach(IntConsumer action) {
        paths.act(branch -> {
            world.all(EntityKind.EITHER).forEach(entity -> paths.perform(branch, () -> action.accept(entity)));
            return branch;
        });
    }

    @Override
    public boolean call(List<Cases> arguments) {
        String name = values.word(arguments.get(0));
        List<Script> blocks = world.game.procedures.getOrDefault(name, List.of());
        if (blocks.isEmpty()) {
            paths.fault();
        }
        return paths.outcome(branch -> interpreter.call(blocks, arguments, branch));
    }

    @Override
    public void spend(ToLongFunction<World> steps) {}

    @Override
    public boolean onlyInPlay(Predicate<PlayedTurn> action) {
        return paths.decide(branch -> {
            world.model.giveUp(branch.when());
            return Truth.eitherWay(Node.ALWAYS);
        });
    }
}
