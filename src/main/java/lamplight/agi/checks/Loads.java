package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.ResourceUse;
import lamplight.agi.flow.RoomSet;
import lamplight.agi.flow.Value;
import lamplight.agi.model.ResourceKind;

/** Every place in a game that may load a resource. A change of room unloads them all. */
final class Loads {
    record Load(DecodedLogic logic, int offset, RoomSet rooms) {}

    private record Resource(ResourceKind kind, int number) {}

    private final GameCode code;
    private final Map<Resource, List<Load>> ofOne = new HashMap<>();
    private final Map<ResourceKind, List<Load>> ofAny = new HashMap<>();

    /** Where a logic runs that cannot be read, or one whose number cannot be told. */
    private RoomSet unknownRooms = RoomSet.NONE;

    Loads(GameCode code) {
        this.code = code;
        if (!code.logics().containsKey(0)) {
            unknownRooms = RoomSet.ALL;
        }
        for (DecodedLogic logic : code.logics().values()) {
            logic.uses(ResourceUse.Purpose.LOAD).forEach(use -> add(logic, use));
            logic.uses(ResourceUse.Purpose.CALL)
                    .filter(call -> code.logicsCalled(logic, call).stream().anyMatch(Loads::isUnknownLogic))
                    .forEach(call -> unknownRooms = unknownRooms.or(code.roomsOf(logic, call.command())));
            if (!logic.isWhole) {
                unknownRooms = unknownRooms.or(code.roomsOf(logic));
            }
        }
    }

    private static boolean isUnknownLogic(Value value) {
        return value.is(Value.Sort.UNKNOWN) || (value.is(Value.Sort.ROOM_PLUS) && value.number() != 0);
    }

    private void add(DecodedLogic logic, ResourceUse use) {
        Load load = new Load(logic, use.command().start(), code.roomsOf(logic, use.command()));
        for (Value value : code.resolve(use.numbers())) {
            switch (value.sort()) {
                case NUMBER -> add(use.kind(), value.number(), load);
                case ROOM_PLUS -> {
                    for (int room : load.rooms().numbers()) {
                        int number = value.numberIn(OptionalInt.of(room)).orElseThrow();
                        add(use.kind(), number, new Load(logic, load.offset(), RoomSet.of(room)));
                    }
                }
                // That is a debugging command, which no other logic can count on.
                case TYPED -> {}
                case LEFT_IN_VAR, UNKNOWN ->
                    ofAny.computeIfAbsent(use.kind(), unused -> new ArrayList<>())
                            .add(load);
            }
        }
    }

    private void add(ResourceKind kind, int number, Load load) {
        ofOne.computeIfAbsent(new Resource(kind, number), unused -> new ArrayList<>())
                .add(load);
    }

    /** Whether all that is loaded for a logic in a room is known. With no room, it is asked of the whole game. */
    boolean areKnown(DecodedLogic logic, OptionalInt room) {
        boolean isPartOfGame = !code.roomsOf(logic).isEmpty();
        if (!isPartOfGame) {
            return false;
        }
        return room.isPresent() ? !unknownRooms.contains(room.getAsInt()) : unknownRooms.isEmpty();
    }

    Stream<Load> of(ResourceKind kind, int number, OptionalInt room) {
        return Stream.concat(
                        ofOne.getOrDefault(new Resource(kind, number), List.of()).stream(),
                        ofAny.getOrDefault(kind, List.of()).stream())
                .filter(load -> room.isEmpty() || load.rooms().contains(room.getAsInt()));
    }
}
