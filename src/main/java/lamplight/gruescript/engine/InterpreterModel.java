package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.model.Cases;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import lamplight.text.Html;

/** Models {@link Interpreter}, for one command, rule or setverb. It follows every way through the blocks at once. */
final class InterpreterModel {
    private final WorldModel world;
    private final ModelBuilder model;
    private final Logic logic;
    private final VariableScope scope;
    private final Deque<String> procedures = new ArrayDeque<>();

    /** Whether the player could still avoid all that has been done so far, by not giving the command. */
    private boolean isByChoice;

    InterpreterModel(WorldModel world, VariableScope scope, boolean isByChoice) {
        this.world = world;
        this.model = world.model;
        this.logic = world.logic;
        this.scope = scope;
        this.isByChoice = isByChoice;
    }

    Branch.Outcome runUntilSuccess(List<Script> scripts, Branch from) {
        return untilSuccess(scripts, from, this::run);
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
        Branch.Outcome outcome = runFrom(script, 0, from);
        model.fire(outcome.passed().when(), script.number());
        return outcome;
    }

    private Branch.Outcome runFrom(Script script, int first, Branch from) {
        List<Branch> failed = new ArrayList<>();
        Branch branch = from;
        for (int i = first; i < script.instructions().size() && !branch.isNeverTaken(); i++) {
            Branch.Outcome outcome = step(script, i, branch);
            failed.add(outcome.failed());
            branch = outcome.passed();
            if (script.instructions().get(i) instanceof Instruction.Call call && call.opcode() instanceof Loop) {
                break;
            }
        }
        return new Branch.Outcome(branch, Branch.join(logic, from, failed));
    }

    private Branch.Outcome step(Script script, int index, Branch from) {
        if (!(script.instructions().get(index) instanceof Instruction.Call call)) {
            return new Branch.Outcome(from.takenWhen(Node.NEVER), from);
        }
        EvaluatorModel evaluator = new EvaluatorModel(world, scope, from);
        Branch.Outcome outcome;
        if (call.opcode() instanceof Command command) {
            model.fire(from.when(), script.number());
            outcome = new Branch.Outcome(perform(script, command, call, evaluator), from.takenWhen(Node.NEVER));
        } else if (call.opcode() instanceof Assertion assertion) {
            outcome = test(assertion, call, evaluator);
        } else {
            outcome = new LoopModel(world, scope, (Loop) call.opcode(), body -> runLoopBody(script, index + 1, body))
                    .run(new ListsModel(world, evaluator).of(call.listing().orElseThrow()), from);
        }
        Branch passed = call.negated() ? outcome.failed() : outcome.passed();
        Branch failed = call.negated() ? outcome.passed() : outcome.failed();
        if (call.message().isPresent()) {
            Node isSaid = (call.opcode() instanceof Command ? passed : failed).when();
            model.fire(isSaid, script.number());
            say(script, isSaid, call.message().get().value(), evaluator);
        }
        Node faults = logic.any(evaluator.faults());
        Node faulted = logic.all(from.when(), faults);
        return new Branch.Outcome(
                passed.takenWhen(logic.all(passed.when(), logic.reading(List.of(faults)))),
                Branch.join(
                        logic,
                        from,
                        List.of(failed, from.takenWhen(faulted), passed.takenWhen(logic.all(passed.when(), faults)))));
    }

    private Branch.Outcome runLoopBody(Script script, int first, Branch from) {
        isByChoice = false;
        return runFrom(script, first, from);
    }

    private Branch perform(Script script, Command command, Instruction.Call call, EvaluatorModel evaluator) {
        Branch from = evaluator.branch();
        switch (command) {
            case SAY -> say(script, from.when(), call.text().value(), evaluator);
            case SAYAT -> {
                evaluator.orNone(evaluator.value(call.arguments().get(0)), evaluator::rooms);
                say(script, from.when(), call.text().value(), evaluator);
            }
            case DIE -> {
                die(script, from.when(), call.text().value(), evaluator);
                return from.takenWhen(Node.NEVER);
            }
            case RUN -> {
                Branch.Outcome outcome = call(call.arguments(), evaluator);
                return Branch.join(logic, from, List.of(outcome.passed(), outcome.failed()))
                        .takenWhen(from.when());
            }
            case STATUS, LOG -> {}
            default -> {
                isByChoice = false;
                new CommandsModel(world, scope, evaluator, call).run(command);
            }
        }
        return evaluator.branch();
    }

    private void say(Script script, Node when, Value text, EvaluatorModel evaluator) {
        model.say(new GameModel.Saying(
                when, script.number(), Html.toPlainText(text.text()), evaluator.expand(world.literal(text))));
    }

    private void die(Script script, Node when, Value text, EvaluatorModel evaluator) {
        Value last = text.text().isEmpty() ? world.game.header().phrase(Phrase.YOU_ARE_DEAD) : text;
        say(script, when, last, evaluator);
        scope.noteChangeOfWorld(when);
        model.end(new GameModel.Ending(when, script.number()));
    }

    private Branch.Outcome test(Assertion assertion, Instruction.Call call, EvaluatorModel evaluator) {
        if (assertion == Assertion.TRY) {
            return call(call.arguments(), evaluator);
        }
        Branch from = evaluator.branch();
        AssertionsModel assertions = new AssertionsModel(world, evaluator, call);
        Truth truth = assertions.holds(assertion, isByChoice && !call.negated());
        Branch passed = from.takenWhen(logic.all(from.when(), truth.yes()));
        OptionalInt room = assertions.roomImplied(assertion);
        return new Branch.Outcome(
                room.isPresent() ? passed.knownToBeIn(room.getAsInt()) : passed,
                from.takenWhen(logic.all(from.when(), truth.no())));
    }

    private Branch.Outcome call(List<Operand> operands, EvaluatorModel evaluator) {
        isByChoice = false;
        Branch from = evaluator.branch();
        List<Cases> values = operands.stream().map(evaluator::value).toList();
        List<Branch> passed = new ArrayList<>();
        List<Branch> failed = new ArrayList<>();
        evaluator.forEachWord(Node.ALWAYS, values.get(0), (isNamed, name) -> {
            if (world.game.procedures.containsKey(name)) {
                Branch.Outcome outcome = call(name, values, from.takenWhen(logic.all(from.when(), isNamed)));
                passed.add(outcome.passed());
                failed.add(outcome.failed());
            } else {
                evaluator.faults().add(isNamed);
            }
        });
        return new Branch.Outcome(Branch.join(logic, from, passed), Branch.join(logic, from, failed));
    }

    /** A procedure that calls itself is followed once more, knowing nothing, and that stands for all the deeper calls. */
    private Branch.Outcome call(String name, List<Cases> values, Branch from) {
        int depth = Collections.frequency(procedures, name);
        procedures.push(name);
        Branch.Outcome outcome = untilSuccess(
                requireNonNull(world.game.procedures.get(name)),
                from,
                (block, branch) -> runWithArguments(block, values, 1, branch, depth));
        procedures.pop();
        if (depth > 0 && (outcome.passed().hasMoved() || outcome.failed().hasMoved()) && !from.hasMoved()) {
            model.giveUp(from.when());
        }
        return outcome;
    }

    private Branch.Outcome runWithArguments(Script block, List<Cases> values, int position, Branch from, int depth) {
        List<Word> names = block.head().words();
        if (position < names.size()) {
            Cases value = position < values.size() ? values.get(position) : Cases.of(0);
            Branch inner = scope.shadow(from, names.get(position).text(), value);
            return scope.restore(runWithArguments(block, values, position + 1, inner, depth), from);
        }
        Branch unknowing = from.forgettingVariables();
        return depth > 1 ? new Branch.Outcome(unknowing, unknowing) : run(block, depth == 0 ? from : unknowing);
    }
}
