package lamplight.gruescript.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Span;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Runs blocks: the flow from one instruction to the next, iterators, and calls. */
final class Interpreter {
    private final TurnContext context;
    private final World world;
    private final Lists lists;
    private final Primitives<Value, List<Value>> primitives;
    private final Commands<Value, List<Value>> commands;
    private final Assertions<Value, List<Value>> assertions;

    /** How many commands and messages have run, which tells whether a block that failed did anything first. */
    private int effects;

    Interpreter(TurnContext context) {
        this.context = context;
        this.world = context.world;
        this.lists = new Lists(context);
        this.primitives = new Primitives<>(world, context.evaluator, lists, new PlayedTurn(context, this));
        this.commands = new Commands<>(primitives);
        this.assertions = new Assertions<>(primitives);
    }

    /** Does what is built in for a command that no block has answered. */
    void runNativeVerb(Offer offer) {
        int thing = offer.kind() == Offer.Kind.EXIT ? World.NONE : world.thingNamed(offer.object());
        context.at(world.entity(thing == World.NONE ? world.room : thing)
                .declared()
                .source());
        context.remark(() -> "No block succeeded, so " + Wording.quote(offer.verb()) + " does only what is built in.");
        new NativeVerbs<>(primitives, context.game.hasConversation).perform(offer);
    }

    /** Runs blocks until one succeeds. */
    boolean runUntilSuccess(List<Script> scripts) {
        for (Script script : scripts) {
            if (run(script, "")) {
                return true;
            }
        }
        return false;
    }

    boolean run(Script script, String subject) {
        if (context.tracing) {
            context.listener.trying(script.number(), subject);
        }
        int effectsBefore = effects;
        boolean succeeded = false;
        try {
            succeeded = runFrom(script.first());
        } finally {
            if (succeeded || effects > effectsBefore) {
                context.listener.fired(script.number(), succeeded);
            }
            if (world.over) {
                context.listener.ended(script.number());
            }
            if (context.tracing) {
                context.listener.done(succeeded);
            }
        }
        return succeeded;
    }

    /** Counts something that is done outside the game, such as showing a picture, as its block having fired. */
    void noteEffect() {
        effects++;
    }

    /** Runs an instruction that is in no block, on behalf of some place in the source. A fault in it is thrown. */
    boolean runAlone(Instruction instruction, Optional<Span> source) {
        context.at(source);
        return step(new Statement(instruction, Resolver.BY_NAME, null, null));
    }

    private boolean runFrom(@Nullable Statement first) {
        for (Statement statement = first; statement != null && !world.over; statement = statement.next) {
            context.at(statement.source);
            try {
                boolean passed = step(statement);
                if (!passed || statement.opcode instanceof Loop) {
                    return passed;
                }
            } catch (GameFaultException failure) {
                if (context.tracing) {
                    context.listener.failed(written(), failure.getMessage(), context.source());
                }
                if (failure.isRunaway()) {
                    throw failure;
                }
                context.log(true, failure.getMessage());
                return false;
            }
        }
        return true;
    }

    private boolean step(Statement statement) {
        context.steps.spend(1);
        if (context.tracing) {
            context.source().ifPresent(context.listener::reached);
        }
        boolean passed = true;
        if (statement.opcode instanceof Assertion assertion) {
            passed = assertions.holds(assertion, statement) != statement.negated;
        } else if (statement.opcode instanceof Command command) {
            effects++;
            commands.run(command, statement);
        } else if (statement.written instanceof Instruction.Broken broken) {
            throw new GameFaultException(broken.why());
        } else {
            passed = iterate(statement) != statement.negated;
        }
        if (statement.source != null) {
            context.at(statement.source);
        }
        if (!passed && context.tracing) {
            context.listener.failed(
                    written(), new FailureExplainer(context).valuesOf(statement.call()), context.source());
        }
        if (statement.message != null && (!passed || statement.opcode instanceof Command)) {
            effects++;
            context.say(context.expander.expand(statement.message));
        }
        return passed;
    }

    private String written() {
        return context.source().map(Span::text).orElse("");
    }

    private boolean iterate(Statement loop) {
        List<Value> entries =
                lists.ordered(new Listers<>(primitives).of(loop), loop.listing().order());
        Value outer = world.current;
        context.steps.enter();
        try {
            for (Value entry : entries) {
                context.steps.spend(1);
                world.current = entry;
                boolean succeeded = runFrom(loop.next);
                if (loop.opcode == (succeeded ? Loop.SELECT : Loop.SEQUENCE)) {
                    return succeeded;
                }
            }
            return loop.opcode != Loop.SELECT;
        } finally {
            context.steps.leave();
            world.current = outer;
        }
    }

    boolean call(List<Value> values) {
        List<Script> blocks = context.game.procedures.get(values.get(0).text());
        if (blocks == null) {
            throw GameFaultException.noSuch("procedure", values.get(0));
        }
        context.steps.enter();
        try {
            for (Script block : blocks) {
                if (runWithArguments(block, values)) {
                    return true;
                }
            }
            return false;
        } finally {
            context.steps.leave();
        }
    }

    /** Arguments stand in for the variables of their names, so the procedures that a block calls see them too. */
    private boolean runWithArguments(Script block, List<Value> values) {
        List<Word> names = block.head().words();
        context.steps.spend(names.size());
        if (names.size() == 1) {
            return run(block, "");
        }
        Deque<Runnable> restorations = new ArrayDeque<>();
        for (int i = 1; i < names.size(); i++) {
            restorations.push(world.shadow(names.get(i).text(), i < values.size() ? values.get(i) : Value.ZERO));
        }
        try {
            return run(block, "");
        } finally {
            restorations.forEach(Runnable::run);
        }
    }
}
