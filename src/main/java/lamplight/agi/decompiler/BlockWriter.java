package lamplight.agi.decompiler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import lamplight.agi.model.Disassembler;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Logic;

/** Finds the blocks in a logic's code. A jump is an {@code else} where it can be, and otherwise a {@code goto}. */
final class BlockWriter {
    private static final int DEEPEST = 200;
    private static final int NO_CODE = -1;

    /** A line of source, with the offset of the code that it stands for, if a label could come before it. */
    record Line(int offset, int depth, String text) {}

    private final Logic logic;
    private final StatementWriter statements;
    private final NavigableMap<Integer, Instruction> instructions = new TreeMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();

    BlockWriter(Logic logic, StatementWriter statements) {
        this.logic = logic;
        this.statements = statements;
        Disassembler.decode(logic).instructions().forEach(each -> instructions.put(each.start(), each));
    }

    List<Line> write() {
        block(0, logic.code().length(), 0);
        List<Line> labelled = new ArrayList<>();
        for (Line line : lines) {
            if (labels.containsKey(line.offset())) {
                labelled.add(new Line(NO_CODE, 0, labels.get(line.offset()) + ":"));
            }
            labelled.add(line);
        }
        return labelled;
    }

    private void block(int from, int until, int depth) {
        int at = from;
        while (at < until) {
            Instruction instruction = instructions.get(at);
            if (instruction == null || depth > DEEPEST) {
                throw logic.code().damage();
            }
            at = instruction.end();
            if (instruction instanceof Instruction.Branch branch) {
                at = branch(branch, until, depth);
            } else if (instruction instanceof Instruction.Jump jump) {
                String label = labels.computeIfAbsent(jump.target(), unused -> "label" + (labels.size() + 1));
                lines.add(new Line(jump.start(), depth, "goto(" + label + ");"));
            } else if (instruction instanceof Instruction.Perform action) {
                lines.add(new Line(action.start(), depth, statements.action(action)));
            }
        }
    }

    /** Returns where the {@code if} ends, with its {@code else}. */
    private int branch(Instruction.Branch branch, int limit, int depth) {
        if (branch.targetIfFalse() > limit) {
            throw logic.code().damage();
        }
        setApart(depth);
        lines.add(new Line(branch.start(), depth, statements.condition(branch) + " {"));
        Optional<Instruction.Jump> overElse = jumpOverElse(branch, limit);
        block(branch.end(), overElse.map(Instruction.Jump::start).orElse(branch.targetIfFalse()), depth + 1);
        overElse.ifPresent(jump -> {
            lines.add(new Line(jump.start(), depth, "} else {"));
            block(jump.end(), jump.target(), depth + 1);
        });
        lines.add(new Line(NO_CODE, depth, "}"));
        setApart(depth);
        return overElse.map(Instruction.Jump::target).orElse(branch.targetIfFalse());
    }

    /** The outermost blocks have an empty line between them. */
    private void setApart(int depth) {
        if (depth == 0
                && !lines.isEmpty()
                && !lines.get(lines.size() - 1).text().isEmpty()) {
            lines.add(new Line(NO_CODE, 0, ""));
        }
    }

    private Optional<Instruction.Jump> jumpOverElse(Instruction.Branch branch, int limit) {
        int end = branch.targetIfFalse();
        Instruction last = requireNonNull(instructions.lowerEntry(end)).getValue();
        if (!(last instanceof Instruction.Jump jump) || jump.target() < end || jump.target() > limit) {
            return Optional.empty();
        }
        boolean fits = holdsWholeBlocks(branch.end(), jump.start()) && holdsWholeBlocks(end, jump.target());
        return fits ? Optional.of(jump) : Optional.empty();
    }

    private boolean holdsWholeBlocks(int from, int until) {
        return instructions.subMap(from, until).values().stream()
                .noneMatch(each -> each instanceof Instruction.Branch inner && inner.targetIfFalse() > until);
    }
}
