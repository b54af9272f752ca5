package lamplight.scottkit.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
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

    /** Tells of each case that is followed apart: when it is the case, and where the player then is. */
    void inEachRoomOf(int slot, BiConsumer<Node, Cases> attempt) {
        List<Comparison> conditions = List.of(program.conditionsOf(slot));
        Cases possible = conditions.stream()
                .map(this::roomsAllowedBy)
                .min(Comparator.comparingInt(Cases::size))
                .filter(rooms -> rooms.size() < anywhere.size())
                .orElse(anywhere);
        List<Cases.Case> few = possible.all().stream()
                .filter(room -> anywhere.has(room.value()))
                .limit(MOST_ROOMS_APART + 1)
                .toList();
        if (few.size() <= MOST_ROOMS_APART) {
            few.forEach(room -> attempt.accept(anywhere.when(room.value()), only(room.value())));
            return;
        }
        for (Comparison condition : conditions) {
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

    private Cases roomsAllowedBy(Comparison condition) {
        if (condition instanceof Comparison.Within at && at.cell() == Cells.ROOM && at.least() == at.most()) {
            return only(at.least());
        }
        if (condition instanceof Comparison.Here here) {
            Cases places = world.read(here.cell());
            return here.orCarried() && places.has(GameData.CARRIED) ? anywhere : places;
        }
        return anywhere;
    }
}
