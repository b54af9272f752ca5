package lamplight.gruescript.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Anchor;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** Runs blocks: the flow from one instruction to the next, iterators, and calls. */
final class Interpreter {
    private final Stage stage;
    private final World world;
    private final Lists lists;
    private final Commands commands;
    private final Assertions assertions;

    /** How many commands and messages have run, which tells whether a block that failed did anything first. */
    private int effects;

    Interpreter(Stage stage) {
        this.stage = stage;
        this.world = stage.world;
        this.lists = new Lists(stage);
        this.commands = new Commands(stage, lists, this);
        this.assertions = new Assertions(stage, lists, this);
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
        if (stage.tracing) {
            stage.watcher.trying(script.number(), subject);
        }
        int effectsBefore = effects;
        boolean succeeded = false;
        try {
            succeeded = runFrom(script.anchor(), script.instructions(), 0);
        } finally {
            if (succeeded || effects > effectsBefore) {
                stage.watcher.fired(script.number());
            }
            if (stage.tracing) {
                stage.watcher.done(succeeded);
            }
        }
        return succeeded;
    }

    /** Runs an instruction that is in no block, on behalf of some place in the source. A fault in it is thrown. */
    boolean runAlone(Instruction instruction, Optional<Span> source) {
        stage.at(source);
        return step(null, List.of(instruction), 0);
    }

    private boolean runFrom(@Nullable Anchor anchor, List<Instruction> instructions, int first) {
        for (int i = first; i < instructions.size() && !world.over; i++) {
            Instruction instruction = instructions.get(i);
            stage.at(anchor, instruction.range());
            try {
                boolean passed = step(anchor, instructions, i);
                if (!passed || (instruction instanceof Instruction.Call call && call.opcode() instanceof Loop)) {
                    return passed;
                }
            } catch (Mishap mishap) {
                if (stage.tracing) {
                    stage.watcher.failed(written(), mishap.getMessage(), stage.source());
                }
                if (mishap.isRunaway()) {
                    throw mishap;
                }
                stage.log(true, mishap.getMessage());
                return false;
            }
        }
        return true;
    }

    private boolean step(@Nullable Anchor anchor, List<Instruction> instructions, int index) {
        stage.budget.spend(1);
        if (stage.tracing) {
            stage.source().ifPresent(stage.watcher::reached);
        }
        if (!(instructions.get(index) instanceof Instruction.Call call)) {
            throw new Mishap(((Instruction.Broken) instructions.get(index)).why());
        }
        boolean passed = true;
        if (call.opcode() instanceof Command command) {
            effects++;
            commands.run(command, call);
        } else if (call.opcode() instanceof Assertion assertion) {
            passed = assertions.holds(assertion, call) != call.negated();
        } else {
            passed = iterate(call, anchor, instructions, index + 1) != call.negated();
        }
        if (anchor != null) {
            stage.at(anchor, call.range());
        }
        if (!passed && stage.tracing) {
            stage.watcher.failed(written(), new Explainer(stage).valuesOf(call), stage.source());
        }
        if (call.message().isPresent() && (!passed || call.opcode() instanceof Command)) {
            effects++;
            stage.say(stage.narrator.expand(call.message().get().value()));
        }
        return passed;
    }

    private String written() {
        return stage.source().map(Span::text).orElse("");
    }

    private boolean iterate(Instruction.Call call, @Nullable Anchor anchor, List<Instruction> instructions, int body) {
        List<Value> entries = lists.ordered(call.listing().orElseThrow());
        Value outer = world.current;
        stage.budget.enter();
        try {
            for (Value entry : entries) {
                stage.budget.spend(1);
                world.current = entry;
                boolean succeeded = runFrom(anchor, instructions, body);
                if (call.opcode() == (succeeded ? Loop.SELECT : Loop.SEQUENCE)) {
                    return succeeded;
                }
            }
            return call.opcode() != Loop.SELECT;
        } finally {
            stage.budget.leave();
            world.current = outer;
        }
    }

    /** Calls the procedure that the first operand names, with the values of the others. */
    boolean call(List<Operand> operands) {
        List<Value> values = new ArrayList<>();
        operands.forEach(operand -> values.add(stage.evaluator.value(operand)));
        List<Script> blocks = stage.game.procedures.get(values.get(0).text());
        if (blocks == null) {
            throw Mishap.noSuch("procedure", values.get(0));
        }
        stage.budget.enter();
        try {
            for (Script block : blocks) {
                if (runWithArguments(block, values)) {
                    return true;
                }
            }
            return false;
        } finally {
            stage.budget.leave();
        }
    }

    /** Arguments stand in for the variables of their names, so the procedures that a block calls see them too. */
    private boolean runWithArguments(Script block, List<Value> values) {
        List<Word> names = block.head().words();
        stage.budget.spend(names.size());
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
