package lamplight.gruescript.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import lamplight.gruescript.engine.Assertions;
import lamplight.gruescript.engine.Commands;
import lamplight.gruescript.engine.Listers;
import lamplight.gruescript.engine.NativeVerbs;
import lamplight.gruescript.engine.Offer;
import lamplight.gruescript.engine.Primitives;
import lamplight.gruescript.engine.Script;
import lamplight.gruescript.engine.Statement;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.model.Cases;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * The flow through the blocks of one command, rule or setverb, by every way at once. What each instruction does, it
 * learns by running the engine's own code for it.
 */
final class InterpreterModel {
    private final WorldModel world;
    private final ModelBuilder model;
    private final Logic logic;
    private final VariableScope scope;
    private final Choice choice;
    private final Paths paths;
    private final Primitives<Cases, PathLists.Listed> primitives;

    /** The blocks that are running, the innermost first. */
    private final Deque<Script> running = new ArrayDeque<>();

    private final List<Node> endings = new ArrayList<>();

    /** When a negated line has ended the game. Its block fails, and the next is taken to succeed without being run. */
    private Node endedByFailing = Node.NEVER;

    InterpreterModel(WorldModel world, VariableScope scope, Choice choice) {
        this.world = world;
        this.model = world.model;
        this.logic = world.logic;
        this.scope = scope;
        this.choice = choice;
        this.paths = new Paths(logic);
        PathWorld places = new PathWorld(world, scope, paths, choice);
        PathValues values = new PathValues(world, scope, paths, places, choice);
        this.primitives = new Primitives<>(
                places, values, new PathLists(world, scope, paths), new PathTurn(world, paths, values, this));
    }

    void answer(Offer offer, Branch given) {
        Branch unanswered =
                untilSuccess(world.game.blocksFor(offer), given, this::run).failed();
        paths.perform(unanswered, () -> new NativeVerbs<>(primitives, world.game.hasConversation).perform(offer));
    }

    private Branch.Outcome untilSuccess(
            List<Script> scripts, Branch from, BiFunction<Script, Branch, Branch.Outcome> run) {
        List<Branch> passed = new ArrayList<>();
        Branch failed = from;
        for (Script script : scripts) {
            Branch.Outcome outcome = run.apply(script, failed);
            passed.add(outcome.passed());
            failed = outcome.failed();
        }
        return new Branch.Outcome(Branch.join(logic, from, passed), failed);
    }

    Branch.Outcome run(Script script, Branch from) {
        model.fire(endedByFailing, script.number());
        running.push(script);
        Branch.Outcome outcome = runFrom(script.first(), from);
        running.pop();
        model.fire(outcome.passed().when(), script.number());
        return outcome;
    }

    private Branch.Outcome runFrom(@Nullable Statement first, Branch from) {
        List<Branch> failed = new ArrayList<>();
        Branch branch = from;
        Statement statement = first;
        while (statement != null && !branch.isNeverTaken()) {
            Branch.Outcome outcome = step(statement, branch);
            failed.add(outcome.failed());
            branch = outcome.passed();
            statement = statement.opcode instanceof Loop ? null : statement.next;
        }
        return new Branch.Outcome(branch, Branch.join(logic, from, failed));
    }

    private Branch.Outcome step(Statement statement, Branch from) {
        boolean isCommand = statement.opcode instanceof Command;
        if (isCommand) {
            fire(from.when());
        }
        int endingsBefore = endings.size();
        choice.setNegated(statement.negated);
        Paths.Ends ends = paths.follow(from, () -> passes(statement) != statement.negated);
        if (statement.negated || statement.opcode instanceof Loop) {
            endedByFailing = logic.any(endedByFailing, logic.any(endings.subList(endingsBefore, endings.size())));
        }
        Value message = statement.message;
        if (message == null) {
            return ends.outcome(logic, from);
        }
        Branch saying = isCommand ? ends.passed() : ends.failed();
        fire(saying.when());
        Branch.Outcome said = paths.perform(saying, () -> primitives.turn().say(message));
        return (isCommand ? new Paths.Ends(said.passed(), said.failed(), ends.faulted()) : ends).outcome(logic, from);
    }

    private boolean passes(Statement statement) {
        if (statement.opcode instanceof Assertion assertion) {
            return new Assertions<>(primitives).holds(assertion, statement);
        }
        if (statement.opcode instanceof Loop loop) {
            choice.end();
            PathLists.Listed list = new Listers<>(primitives).of(statement);
            LoopModel rounds = new LoopModel(world, scope, loop, body -> runFrom(statement.next, body));
            return paths.outcome(branch -> rounds.run(list, statement.listing().order(), branch));
        }
        if (statement.opcode instanceof Command command) {
            new Commands<>(primitives).run(command, statement);
        } else {
            paths.fault();
        }
        return true;
    }

    /** An effect counts for every block that is running. */
    private void fire(Node when) {
        running.forEach(script -> model.fire(when, script.number()));
    }

    /** What is said outside any block is one of the other texts. */
    void say(Node when, Value text, Node wording) {
        if (running.isEmpty()) {
            world.known.mayPrint(text);
        } else {
            model.say(new GameModel.Saying(when, running.element().number(), world.known.plain(text), wording));
        }
    }

    void end(Node when) {
        model.end(new GameModel.Ending(when, running.element().number()));
        endings.add(when);
        scope.noteChangeOfWorld(when);
        if (!choice.isOpen() || !world.game.canIdle()) {
            world.mattersToAll(when);
        }
    }

    /** A procedure that calls itself is followed once more, knowing nothing, and that stands for all the deeper calls. */
    Branch.Outcome call(List<Script> blocks, List<Cases> values, Branch from) {
        choice.end();
        int depth = (int) running.stream().filter(blocks::contains).count();
        return untilSuccess(blocks, from, (block, branch) -> runWithArguments(block, values, 1, branch, depth));
    }

    private Branch.Outcome runWithArguments(Script block, List<Cases> values, int position, Branch from, int depth) {
        List<Word> names = block.head().words();
        if (position < names.size()) {
            return scope.shadowing(
                    from,
                    names.get(position).text(),
                    position < values.size() ? values.get(position) : Cases.of(0),
                    inner -> runWithArguments(block, values, position + 1, inner, depth));
        }
        if (depth == 0) {
            return run(block, from);
        }
        Branch unknowing = from.movedTo(world.anyRoom());
        for (String variable : new TreeSet<>(from.assigned().keySet())) {
            unknowing = scope.forget(unknowing, variable);
        }
        // Calls that go too deep stop every block that is running.
        world.mattersToAll(from.when());
        if (depth == 1) {
            return run(block, unknowing);
        }
        fire(from.when());
        return new Branch.Outcome(unknowing, unknowing);
    }
}
