package lamplight.scottkit.engine;

import java.util.List;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.Wording;

/** Puts a failed condition, and the state that made it fail, into the author's names. */
final class FailureExplainer {
    private final SourceMap names;
    private final World world;

    FailureExplainer(SourceMap names, World world) {
        this.names = names;
        this.world = world;
    }

    String spell(Slot.Check check) {
        return names.spell(check.condition(), List.of(check.argument()));
    }

    String valuesOf(Slot.Check check) {
        int argument = check.argument();
        if (check.condition().parameters().isEmpty()) {
            return "the player has "
                    + Wording.count(world.itemsAt(GameData.CARRIED).size(), "item");
        }
        return switch (check.condition().parameters().get(0)) {
            case ROOM -> "the player is in " + names.room(world.room()).name();
            case ITEM -> names.item(argument).name() + " is " + whereabouts(argument);
            case FLAG -> "flag " + argument + " is " + (world.flag(argument) ? "set" : "clear");
            default -> "the counter is " + world.get(Cells.COUNTER);
        };
    }

    String whereabouts(int item) {
        return switch (world.placeOf(item)) {
            case GameData.CARRIED -> "carried";
            case GameData.NOWHERE -> "nowhere";
            default -> "in " + names.room(world.placeOf(item)).name();
        };
    }
}
