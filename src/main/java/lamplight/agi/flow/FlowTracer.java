package lamplight.agi.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.agi.model.Instruction;

/**
 * Follows a logic from top to bottom, to learn what its vars hold at each command and in which rooms that is reached.
 * One pass is enough, because nothing is taken to be known at the top of a loop.
 */
final class FlowTracer {
    private record Knowledge(KnownValues values, RoomSet rooms) {
        static final Knowledge AT_START = new Knowledge(KnownValues.AT_START, RoomSet.ALL);
        static final Knowledge UNREACHED = new Knowledge(KnownValues.AT_START, RoomSet.NONE);

        Knowledge in(RoomSet possible) {
            return new Knowledge(values, rooms.and(possible));
        }

        Knowledge or(Knowledge other) {
            if (rooms.isEmpty()) {
                return other;
            }
            return other.rooms.isEmpty() ? this : new Knowledge(values.or(other.values), rooms.or(other.rooms));
        }
    }

    private final Set<Integer> loopStarts = new HashSet<>();
    private final Map<Integer, Knowledge> arrivals = new HashMap<>();
    private final List<Command> commands = new ArrayList<>();
    private List<Instruction.Branch> conditions = List.of();
    private Knowledge known = Knowledge.AT_START;

    /** Code before this offset may be skipped, for reasons that only playing can tell. */
    private int conditionalUntil;

    private FlowTracer() {}

    static List<Command> trace(List<Instruction> instructions) {
        FlowTracer tracer = new FlowTracer();
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.Jump jump && jump.target() <= jump.start()) {
                tracer.loopStarts.add(jump.target());
            }
        }
        instructions.forEach(tracer::follow);
        return List.copyOf(tracer.commands);
    }

    private void follow(Instruction instruction) {
        arriveAt(instruction.start());
        if (instruction instanceof Instruction.Branch branch) {
            branch(branch);
        } else if (instruction instanceof Instruction.Jump jump) {
            leave(jump, jump.target());
        } else if (instruction instanceof Instruction.Perform perform) {
            perform(perform);
        }
    }

    private void arriveAt(int offset) {
        known = known.or(arrivals.getOrDefault(offset, Knowledge.UNREACHED));
        arrivals.remove(offset);
        if (loopStarts.contains(offset)) {
            // Code that only a jump from below leads to is reached for that jump's reasons.
            conditionalUntil = known.rooms().isEmpty() ? Integer.MAX_VALUE : conditionalUntil;
            known = new Knowledge(known.values().forgotten(), known.rooms().isEmpty() ? RoomSet.ALL : known.rooms());
        }
        while (!conditions.isEmpty() && conditions.get(0).targetIfFalse() <= offset) {
            conditions = conditions.subList(1, conditions.size());
        }
    }

    private void branch(Instruction.Branch branch) {
        RoomCondition condition = RoomCondition.of(branch);
        if (condition.dependsOnPlay()) {
            conditionalUntil = Math.max(conditionalUntil, branch.targetIfFalse());
        }
        arrivals.merge(branch.targetIfFalse(), known.in(condition.mayFailIn()), Knowledge::or);
        known = known.in(condition.mayHoldIn());
        conditions = Stream.concat(Stream.of(branch), conditions.stream()).toList();
    }

    private void leave(Instruction instruction, int target) {
        if (instruction.start() < conditionalUntil) {
            conditionalUntil = Math.max(conditionalUntil, target);
        }
        arrivals.merge(target, known, Knowledge::or);
        known = Knowledge.UNREACHED;
    }

    private void perform(Instruction.Perform perform) {
        Command command =
                new Command(perform, valuesOf(perform), conditions, known.rooms(), perform.start() >= conditionalUntil);
        commands.add(command);
        switch (perform.action()) {
            case RETURN -> leave(perform, Integer.MAX_VALUE);
            case NEW_ROOM, NEW_ROOM_F -> known = Knowledge.UNREACHED;
            case CALL, CALL_F, SET_SCAN_START -> learn(known.values().forgotten());
            default ->
                Assignment.madeBy(command).forEach(each -> learn(known.values().after(each)));
        }
    }

    private void learn(KnownValues values) {
        known = new Knowledge(values, known.rooms());
    }

    private List<Set<Value>> valuesOf(Instruction.Perform perform) {
        List<Set<Value>> values = new ArrayList<>();
        for (int argument : perform.arguments()) {
            boolean isVar = perform.action().letters().charAt(values.size()) == 'v';
            values.add(isVar ? known.values().of(argument) : Set.of(Value.of(argument, perform.start())));
        }
        return List.copyOf(values);
    }
}
