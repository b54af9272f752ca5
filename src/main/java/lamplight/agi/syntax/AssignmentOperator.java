package lamplight.agi.syntax;

import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.model.Action;
import lamplight.agi.model.Kind;

/** The operators that change a var in the fan syntax, with their actions. */
public enum AssignmentOperator {
    STORE("=", Action.ASSIGNN, Action.ASSIGNV),
    ADD("+=", Action.ADDN, Action.ADDV),
    SUBTRACT("-=", Action.SUBN, Action.SUBV),
    MULTIPLY("*=", Action.MUL_N, Action.MUL_V),
    DIVIDE("/=", Action.DIV_N, Action.DIV_V);

    public final String operator;
    private final Action withNumber;
    private final Action withVar;

    AssignmentOperator(String operator, Action withNumber, Action withVar) {
        this.operator = operator;
        this.withNumber = withNumber;
        this.withVar = withVar;
    }

    public static Optional<AssignmentOperator> spelled(String operator) {
        return Stream.of(values())
                .filter(each -> each.operator.equals(operator))
                .findFirst();
    }

    public static Optional<AssignmentOperator> of(Action action) {
        return Stream.of(values())
                .filter(each -> each.withNumber == action || each.withVar == action)
                .findFirst();
    }

    public Action actionFor(Kind operand) {
        return operand == Kind.VAR ? withVar : withNumber;
    }
}
