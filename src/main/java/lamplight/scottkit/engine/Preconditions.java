package lamplight.scottkit.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;

/**
 * What has to be in place for an action to fire: its conditions, those of the actions that set the flags that it tests,
 * and whatever keeps an earlier action from taking the command.
 */
final class Preconditions {
    private static final int DEEPEST = 4;

    private static final int IN_PLAY = 2;
    private static final int AT_HAND = 3;
    private static final int ON_ITS_WAY = 4;
    private static final int IN_PLACE = 6;

    private final GameData data;
    private final Set<Slot.Check> checks = new LinkedHashSet<>();

    Preconditions(int action, Program program) {
        this.data = program.data;
        IntStream.range(0, data.slots().size())
                .filter(slot -> program.sources.slots().get(slot).action() == action)
                .findFirst()
                .ifPresent(slot -> gather(slot, 0));
    }

    private void gather(int number, int depth) {
        List<Slot> slots = data.slots();
        Slot slot = slots.get(number);
        checks.addAll(slot.checks());
        if (slot.isContinuation() && number > 0) {
            gather(number - 1, depth);
        }
        slots.subList(0, number).stream()
                .filter(earlier -> refuses(earlier, slot))
                .map(earlier -> earlier.checks().get(0))
                .forEach(check -> check.condition()
                        .opposite()
                        .ifPresent(opposite -> checks.add(new Slot.Check(opposite, check.argument()))));
        for (Slot.Check check : slot.checks()) {
            if (check.condition() == Condition.FLAG && depth < DEEPEST) {
                Slot.Effect setting = new Slot.Effect(Result.SET_FLAG, check.argument(), 0);
                IntStream.range(0, slots.size())
                        .filter(other -> slots.get(other).effects().contains(setting))
                        .findFirst()
                        .ifPresent(setter -> gather(setter, depth + 1));
            }
        }
    }

    private static boolean refuses(Slot earlier, Slot slot) {
        return !slot.isOccurrence()
                && earlier.verb() == slot.verb()
                && earlier.takesNoun(slot.noun())
                && earlier.checks().size() == 1;
    }

    /** An item earns part of its credit by being in play, and more by being on its way to where it is needed. */
    int metIn(World world) {
        int room = scene(world);
        int met = 1;
        for (Slot.Check check : checks) {
            int place = world.placeOf(check.argument());
            int existing = place == GameData.NOWHERE ? 0 : IN_PLAY;
            boolean carried = place == GameData.CARRIED;
            met += switch (check.condition()) {
                case HERE -> place == room ? IN_PLACE : carried ? ON_ITS_WAY : existing;
                case PRESENT -> place == room || carried ? IN_PLACE : existing;
                case CARRIED -> carried ? IN_PLACE : place == room ? AT_HAND : existing;
                default -> world.holds(Comparison.of(check, world.cells)) ? 1 : 0;
            };
        }
        return met + (world.room() == room ? 1 : 0);
    }

    /** The room where it has to happen: one that it names, or where something lies that cannot be picked up. */
    private int scene(World world) {
        for (Slot.Check check : checks) {
            int argument = check.argument();
            if (check.condition() == Condition.AT) {
                return argument;
            }
            if (check.condition() == Condition.HERE
                    && world.placeOf(argument) > GameData.NOWHERE
                    && data.items().get(argument).called().isEmpty()) {
                return world.placeOf(argument);
            }
        }
        return world.room();
    }
}
