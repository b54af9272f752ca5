package lamplight.agi.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;

/** A game's logics, and in which rooms each runs, to judge by the calls between them. */
public final class GameCode {
    /** It is certain if it names one logic, and is reached in every visit to its rooms. */
    private record Call(DecodedLogic caller, DecodedLogic called, RoomSet rooms, boolean isCertain) {}

    private final SortedMap<Integer, DecodedLogic> logics;
    private final StoredValues stored;
    private final List<Call> calls = new ArrayList<>();
    private final Set<DecodedLogic> called = new HashSet<>();
    private final Map<DecodedLogic, RoomSet> possibleRooms;
    private final Map<DecodedLogic, RoomSet> certainRooms;

    GameCode(SortedMap<Integer, DecodedLogic> logics) {
        this.logics = logics;
        stored = new StoredValues(logics.values());
        for (DecodedLogic logic : logics.values()) {
            logic.uses(ResourceUse.Purpose.CALL).forEach(use -> addCalls(logic, use));
        }
        possibleRooms = spread(call -> true);
        certainRooms = spread(Call::isCertain);
    }

    private void addCalls(DecodedLogic caller, ResourceUse use) {
        Set<Value> numbers = logicsCalled(caller, use);
        for (Value value : numbers) {
            DecodedLogic target = logics.get(value.number());
            if (value.is(Value.Sort.NUMBER) && value.number() != 0 && target != null) {
                boolean isCertain = numbers.size() == 1 && use.command().isUnconditional();
                calls.add(new Call(caller, target, use.command().rooms(), isCertain));
                called.add(target);
            }
        }
    }

    /** A var that the caller fills for itself may mean something else to other logics, whose values are left out. */
    public Set<Value> logicsCalled(DecodedLogic caller, ResourceUse call) {
        Set<Value> found = new HashSet<>();
        for (Value value : call.numbers()) {
            List<Value> own = caller.assignments.stream()
                    .filter(each -> value.is(Value.Sort.LEFT_IN_VAR) && each.var() == value.number())
                    .flatMap(each -> each.values().stream())
                    .filter(stored -> !stored.is(Value.Sort.NUMBER) || stored.number() != 0)
                    .toList();
            found.addAll(own.isEmpty() ? resolve(Set.of(value)) : own);
            if (!own.isEmpty()) {
                found.add(Value.UNKNOWN);
            }
        }
        return found;
    }

    /** Logic 0 runs everywhere, and any other in the room of its own number. Calls hand those rooms on. */
    private Map<DecodedLogic, RoomSet> spread(Predicate<Call> isFollowed) {
        Map<DecodedLogic, RoomSet> rooms = new HashMap<>();
        logics.forEach((number, logic) -> rooms.put(logic, number == 0 ? RoomSet.ALL : RoomSet.of(number)));
        List<Call> followed = calls.stream().filter(isFollowed).toList();
        boolean hasGrown = true;
        while (hasGrown) {
            hasGrown = false;
            for (Call call : followed) {
                RoomSet before = rooms.getOrDefault(call.called(), RoomSet.NONE);
                RoomSet after = before.or(call.rooms().and(rooms.getOrDefault(call.caller(), RoomSet.NONE)));
                rooms.put(call.called(), after);
                hasGrown |= after.size() > before.size();
            }
        }
        return rooms;
    }

    public SortedMap<Integer, DecodedLogic> logics() {
        return logics;
    }

    /** Whether a logic calls it by its number, rather than as the current room's. */
    public boolean isCalled(DecodedLogic logic) {
        return called.contains(logic);
    }

    /** The values, with what was left in a var replaced by everything that the game stores there. */
    public Set<Value> resolve(Set<Value> values) {
        return stored.resolve(values);
    }

    public RoomSet roomsOf(DecodedLogic logic) {
        return possibleRooms.getOrDefault(logic, RoomSet.NONE);
    }

    /** Where a command may be reached. */
    public RoomSet roomsOf(DecodedLogic logic, Command command) {
        return roomsOf(logic).and(command.rooms());
    }

    /** Where every visit reaches a command. */
    public RoomSet certainRoomsOf(DecodedLogic logic, Command command) {
        return command.isUnconditional()
                ? certainRooms.getOrDefault(logic, RoomSet.NONE).and(command.rooms())
                : RoomSet.NONE;
    }
}
