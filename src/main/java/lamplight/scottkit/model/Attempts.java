package lamplight.scottkit.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;

/** Works out where and when the conditions of slots hold, for a player who is in one of some rooms. */
final class Attempts {
    /** An action that can only happen in a few rooms is followed in each, so that what it needs must be there too. */
    private static final int MOST_ROOMS_APART = 3;

    private record Attempt(int slot, Cases rooms) {}

    private final WorldModel world;
    private final Program program;
    private final Logic logic;
    private final Cases anywhere;
    private final Map<Long, Cases> singleRooms = new HashMap<>();
    private final Map<Attempt, Truth> outcomes = new HashMap<>();

    Attempts(WorldModel world, Cases anywhere) {
        this.world = world;
        this.program = world.program;
        this.logic = world.model.logic;
        this.anywhere = anywhere;
    }

    Cases only(long room) {
        return singleRooms.computeIfAbsent(room, Cases::of);
    }

    Truth holds(int slot, Cases rooms) {
        return outcomes.computeIfAbsent(new Attempt(slot, rooms), unused -> world.holds(slot, world.in(rooms)));
    }

    Node allFail(List<Integer> slots, Cases rooms) {
        return logic.all(slots.stream().map(slot -> holds(slot, rooms).no()).toList());
    }

    /**
     * The same when another slot holds. None of them can then fail by a condition that it shares, or by the opposite of one
     * that is the only way for another of them to fail.
     */
    Node allFailBefore(int holding, List<Integer> slots, Cases rooms) {
        Set<Comparison> known = new HashSet<>(List.of(program.conditionsOf(holding)));
        for (int slot : slots) {
            List<Comparison> open = conditionsBesides(known, slot);
            if (open.size() == 1) {
                known.add(world.oppositeOf(open.get(0)));
            }
        }
        return logic.all(slots.stream()
                .map(slot -> logic.any(conditionsBesides(known, slot).stream()
                        .map(condition ->
                                world.holds(condition, world.in(rooms)).no())
                        .toList()))
                .toList());
    }

    private List<Comparison> conditionsBesides(Set<Comparison> known, int slot) {
        return Arrays.stream(program.conditionsOf(slot))
                .filter(condition -> !known.contains(condition))
                .toList();
    }

    /** Tells of each case that is followed apart: when it is the case, and where the player then is. */
    void inEachRoomOf(int slot, BiConsumer<Node, Cases> attempt) {
        List<Cases.Case> few = world.roomsAllowedBy(slot, anywhere).all().stream()
                .filter(room -> anywhere.has(room.value()))
                .limit(MOST_ROOMS_APART + 1)
                .toList();
        if (few.size() <= MOST_ROOMS_APART) {
            few.forEach(room -> attempt.accept(anywhere.when(room.value()), only(room.value())));
            return;
        }
        for (Comparison condition : program.conditionsOf(slot)) {
            if (condition instanceof Comparison.Here here && !here.orCarried()) {
                // The room where an item starts is followed apart, because whatever guards it is there too.
                int home = program.cells.startOf(here.cell());
                if (anywhere.has(home)) {
                    attempt.accept(anywhere.when(home), only(home));
                    attempt.accept(
                            world.holds(new Comparison.Within(here.cell(), home, home), world::read)
                                    .no(),
                            anywhere);
                    return;
                }
            }
        }
        attempt.accept(Node.ALWAYS, anywhere);
    }
}
