package lamplight.agi.flow;

import java.util.List;
import java.util.Set;
import lamplight.agi.model.Action;
import lamplight.agi.model.Instruction;

/**
 * An action in a logic, and what is known when it is reached.
 *
 * @param values what each argument may be, which for a var is what it holds
 * @param conditions the {@code if}s that it is inside, from the innermost out
 * @param rooms those in which the logic's tests of the current room let it be reached
 * @param isUnconditional whether every visit to those rooms reaches it, provided that the logic runs
 */
public record Command(
        Instruction.Perform instruction,
        List<Set<Value>> values,
        List<Instruction.Branch> conditions,
        RoomSet rooms,
        boolean isUnconditional) {
    public int start() {
        return instruction.start();
    }

    public Action action() {
        return instruction.action();
    }

    public int argument(int position) {
        return instruction.arguments().get(position);
    }
}
