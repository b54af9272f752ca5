package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import lamplight.agi.flow.Command;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.ResourceUse;
import lamplight.agi.flow.RoomSet;
import lamplight.agi.model.Action;
import lamplight.agi.model.Flag;

/**
 * Finds rooms that overflow the list in which Sierra's interpreter notes what it has loaded and drawn. Only what
 * happens on every visit is counted.
 */
final class ScriptSizeCheck {
    private static final int USUAL_SIZE = 50;
    private static final int ENTRIES_FOR_ADD_TO_PIC = 4;

    private record Entry(DecodedLogic logic, ResourceUse use, RoomSet rooms) {}

    private final Map<DecodedLogic, Fault> faults = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private OptionalInt chosenSize = OptionalInt.empty();

    /** Where the game stops the list from growing, or cuts it back. */
    private RoomSet managed = RoomSet.NONE;

    ScriptSizeCheck(GameCode code, RoomSet rooms) {
        for (DecodedLogic logic : code.logics().values()) {
            logic.commands.values().forEach(command -> noteSetting(command, logic, code));
            logic.resourceUses.stream()
                    .filter(use -> use.command().isUnconditional() && sizeOf(use) > 0)
                    .forEach(use -> entries.add(new Entry(logic, use, code.certainRoomsOf(logic, use.command()))));
        }
        boolean isSizeKnown =
                code.logics().containsKey(0) && code.logics().values().stream().allMatch(logic -> logic.isWhole);
        if (isSizeKnown) {
            rooms.or(RoomSet.of(0)).without(managed).numbers().forEach(this::count);
        }
    }

    private void noteSetting(Command command, DecodedLogic logic, GameCode code) {
        if (command.action() == Action.SCRIPT_SIZE) {
            chosenSize = OptionalInt.of(Math.max(chosenSize.orElse(0), command.argument(0)));
        } else if (command.action() == Action.POP_SCRIPT
                || (command.action() == Action.SET && command.argument(0) == Flag.NO_SCRIPT.number())) {
            managed = managed.or(code.roomsOf(logic));
        }
    }

    private static int sizeOf(ResourceUse use) {
        return switch (use.command().action()) {
            case ADD_TO_PIC, ADD_TO_PIC_F -> ENTRIES_FOR_ADD_TO_PIC;
            case DRAW_PIC, OVERLAY_PIC -> 1;
            default -> use.is(ResourceUse.Purpose.LOAD) || use.is(ResourceUse.Purpose.DISCARD) ? 1 : 0;
        };
    }

    private void count(int room) {
        int size = chosenSize.orElse(USUAL_SIZE);
        Set<String> loaded = new HashSet<>();
        List<Entry> overflowing = new ArrayList<>();
        int needed = 0;
        for (Entry entry : entries) {
            if (entry.rooms().contains(room) && isNoted(entry.use(), room, loaded)) {
                needed += sizeOf(entry.use());
                if (needed > size) {
                    overflowing.add(entry);
                }
            }
        }
        if (!overflowing.isEmpty()) {
            Entry first = overflowing.get(0);
            String message = ("Room %d loads and draws more than Sierra's interpreter can keep track of: it needs a"
                            + " script of at least %d entries, and has %d. Raise script.size when the game starts.")
                    .formatted(room, needed, size);
            faults.putIfAbsent(first.logic(), new Fault(first.use().command().start(), message));
        }
    }

    /** Loading what is loaded already takes no entry. */
    private static boolean isNoted(ResourceUse use, int room, Set<String> loaded) {
        if (!use.is(ResourceUse.Purpose.LOAD)) {
            return true;
        }
        OptionalInt number = use.numbers().iterator().next().numberIn(OptionalInt.of(room));
        return use.numbers().size() == 1
                && number.isPresent()
                && loaded.add(use.kind().label(number.getAsInt()));
    }

    List<Fault> faultsIn(DecodedLogic logic) {
        return faults.containsKey(logic) ? List.of(faults.get(logic)) : List.of();
    }
}
