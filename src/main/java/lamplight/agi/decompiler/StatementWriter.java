package lamplight.agi.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Operation;
import lamplight.agi.syntax.AssignmentOperator;
import lamplight.agi.syntax.FanCommand;

/** Writes actions and conditions as an author would: {@code v30 += 2}, and not {@code addn(v30, 2)}. */
final class StatementWriter {
    private static final int LONGEST_CONDITION = 80;

    private final OperandWriter operands;

    StatementWriter(OperandWriter operands) {
        this.operands = operands;
    }

    String action(Instruction.Perform instruction) {
        Action action = instruction.action();
        List<String> arguments = operands.write(action, instruction.arguments());
        String statement =
                switch (action) {
                    case INCREMENT -> arguments.get(0) + "++";
                    case DECREMENT -> arguments.get(0) + "--";
                    case LINDIRECTN, LINDIRECTV -> "*" + String.join(" = ", arguments);
                    case RINDIRECT -> String.join(" = *", arguments);
                    default ->
                        AssignmentOperator.of(action)
                                .map(assignment -> String.join(" " + assignment.operator + " ", arguments))
                                .orElseGet(() -> call(action, arguments));
                };
        return statement + ";";
    }

    /** A long one has a line for each test. */
    String condition(Instruction.Branch branch) {
        String inOneLine = condition(branch, " ");
        return inOneLine.length() <= LONGEST_CONDITION ? inOneLine : condition(branch, "\n    ");
    }

    private String condition(Instruction.Branch branch, String gap) {
        StringJoiner terms = new StringJoiner(" &&" + gap, "if (", ")");
        for (Instruction.Term term : branch.terms()) {
            String tests = term.tests().stream().map(this::test).collect(joining(" ||" + gap));
            terms.add(term.isGroup() ? "(" + tests + ")" : tests);
        }
        return terms.toString();
    }

    private String test(Instruction.TestCall test) {
        String not = test.isNegated() ? "!" : "";
        if (test.check().isEmpty()) {
            return not + FanCommand.NEVER.word() + "()";
        }
        Check check = test.check().get();
        List<String> arguments = operands.write(check, test.arguments());
        return switch (check) {
            case EQUALN, EQUALV -> String.join(test.isNegated() ? " != " : " == ", arguments);
            case LESSN, LESSV -> String.join(test.isNegated() ? " >= " : " < ", arguments);
            case GREATERN, GREATERV -> String.join(test.isNegated() ? " <= " : " > ", arguments);
            case ISSET -> not + arguments.get(0);
            default -> not + call(check, arguments);
        };
    }

    private static String call(Operation operation, List<String> arguments) {
        return FanCommand.of(operation).word() + "(" + String.join(", ", arguments) + ")";
    }
}
