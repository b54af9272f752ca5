package lamplight.agi.flow;

import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.model.Var;

/** What a command may leave in a var. */
public record Assignment(Command command, int var, Set<Value> values) {
    /** Stands for the var when a command stores through a pointer that is not known. */
    static final int ANY_VAR = -1;

    static final int EGO = 0;

    public static boolean isMadeBy(Command command) {
        return !madeBy(command).isEmpty();
    }

    static List<Assignment> madeBy(Command command) {
        return switch (command.action()) {
            case ASSIGNN, ASSIGNV -> to(0, command, copied(command));
            case INCREMENT -> to(0, command, plus(1, command));
            case DECREMENT -> to(0, command, plus(-1, command));
            case ADDN -> to(0, command, plus(command.argument(1), command));
            case SUBN -> to(0, command, plus(-command.argument(1), command));
            case RANDOM -> to(2, command, range(command));
            case GET_NUM -> to(1, command, Stream.of(Value.TYPED));
            case LINDIRECTN, LINDIRECTV -> List.of(throughPointer(command));
            case CURRENT_VIEW -> to(1, command, Stream.of(viewOf(command.argument(0))));
            case ADDV, SUBV, MUL_N, MUL_V, DIV_N, DIV_V, RINDIRECT -> unknownTo(command, 0);
            case LAST_CEL, CURRENT_CEL, CURRENT_LOOP, NUMBER_OF_LOOPS, GET_PRIORITY, GET_DIR, GET_ROOM_F ->
                unknownTo(command, 1);
            case DISTANCE -> unknownTo(command, 2);
            case GET_POSN -> unknownTo(command, 1, 2);
            case MOUSE_POSN -> unknownTo(command, 0, 1);
            default -> List.of();
        };
    }

    private static List<Assignment> to(int position, Command command, Stream<Value> values) {
        Set<Value> inOrder = values.collect(toCollection(LinkedHashSet::new));
        return List.of(new Assignment(command, command.argument(position), inOrder));
    }

    private static List<Assignment> unknownTo(Command command, int... positions) {
        return IntStream.of(positions)
                .mapToObj(position -> new Assignment(command, command.argument(position), Set.of(Value.UNKNOWN)))
                .toList();
    }

    private static Stream<Value> copied(Command command) {
        return command.values().get(1).stream().map(value -> value.copiedAt(command.start()));
    }

    private static Stream<Value> plus(int amount, Command command) {
        return command.values().get(0).stream().map(value -> value.plus(amount, command.start()));
    }

    private static Stream<Value> range(Command command) {
        int count = command.argument(1) - command.argument(0) + 1;
        if (count < 1 || count > KnownValues.MOST_VALUES) {
            return Stream.of(Value.UNKNOWN);
        }
        return IntStream.rangeClosed(command.argument(0), command.argument(1))
                .mapToObj(number -> Value.of(number, command.start()));
    }

    private static Value viewOf(int object) {
        return object == EGO ? Value.leftIn(Var.CURRENT_EGO.number()) : Value.UNKNOWN;
    }

    private static Assignment throughPointer(Command command) {
        Set<Value> pointers = command.values().get(0);
        Value pointer = pointers.iterator().next();
        return pointers.size() == 1 && pointer.is(Value.Sort.NUMBER)
                ? new Assignment(command, pointer.number(), command.values().get(1))
                : new Assignment(command, ANY_VAR, Set.of(Value.UNKNOWN));
    }
}
