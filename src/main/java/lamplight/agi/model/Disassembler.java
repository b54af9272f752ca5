package lamplight.agi.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decodes a logic's code from start to end. */
public final class Disassembler {
    /** A damaged logic gives the instructions before the damage, and is not whole. */
    public record Disassembly(List<Instruction> instructions, boolean isWhole) {}

    private final Logic logic;
    private final Bytes code;
    private int at;

    private Disassembler(Logic logic) {
        this.logic = logic;
        this.code = logic.code();
    }

    public static Disassembly decode(Logic logic) {
        Disassembler disassembler = new Disassembler(logic);
        List<Instruction> instructions = new ArrayList<>();
        try {
            while (disassembler.at < logic.code().length()) {
                instructions.add(disassembler.instruction());
            }
            return new Disassembly(instructions, true);
        } catch (AgiException damage) {
            return new Disassembly(instructions, false);
        }
    }

    private Instruction instruction() {
        int start = at;
        if (accept(Code.JUMP)) {
            int distance = (short) word();
            return new Instruction.Jump(start, at, at + distance);
        }
        if (accept(Code.IF)) {
            List<Instruction.Term> terms = new ArrayList<>();
            while (!accept(Code.IF)) {
                terms.add(term());
            }
            int distance = word();
            return new Instruction.Branch(start, at, terms, at + distance);
        }
        Action action = logic.actionAt(at++);
        List<Integer> arguments = argumentsOf(action);
        return new Instruction.Perform(start, at, action, arguments);
    }

    private Instruction.Term term() {
        if (!accept(Code.OR)) {
            return new Instruction.Term(List.of(test()), false);
        }
        List<Instruction.TestCall> tests = new ArrayList<>();
        while (!accept(Code.OR)) {
            tests.add(test());
        }
        return new Instruction.Term(tests, true);
    }

    private Instruction.TestCall test() {
        boolean isNegated = false;
        while (accept(Code.NOT)) {
            isNegated = !isNegated;
        }
        int opcode = code.u8(at++);
        if (opcode == 0) {
            return new Instruction.TestCall(isNegated, Optional.empty(), List.of());
        }
        Check check = Check.withCode(opcode).orElseThrow(code::damage);
        return new Instruction.TestCall(
                isNegated, Optional.of(check), check == Check.SAID ? words() : argumentsOf(check));
    }

    private List<Integer> argumentsOf(Operation operation) {
        List<Integer> arguments = new ArrayList<>();
        while (arguments.size() < operation.letters().length()) {
            arguments.add(code.u8(at++));
        }
        return arguments;
    }

    private List<Integer> words() {
        int count = code.u8(at++);
        List<Integer> groups = new ArrayList<>();
        while (groups.size() < count) {
            groups.add(word());
        }
        return groups;
    }

    private int word() {
        at += 2;
        return code.u16(at - 2);
    }

    private boolean accept(int wanted) {
        boolean found = code.u8(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }
}
