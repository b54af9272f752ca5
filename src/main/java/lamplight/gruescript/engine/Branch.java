package lamplight.gruescript.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * Some of the ways through a block, in a model.
 *
 * @param when what must be true for play to come this way
 * @param rooms where the player may be
 * @param hasMoved whether the player may have been moved on the way
 * @param assigned the variables whose values are known from what was assigned on the way
 */
record Branch(Node when, Cases rooms, boolean hasMoved, Map<String, Cases> assigned) {
    /** The ways by which some instructions succeed, and those by which they fail. */
    record Outcome(Branch passed, Branch failed) {}

    Branch(Node when, Cases rooms) {
        this(when, rooms, false, Map.of());
    }

    boolean isNeverTaken() {
        return when.isNever();
    }

    Branch takenWhen(Node condition) {
        return new Branch(condition, rooms, hasMoved, assigned);
    }

    Branch knownToBeIn(long room) {
        return new Branch(when, Cases.of(room), hasMoved, assigned);
    }

    Branch movedTo(Cases destination) {
        return new Branch(when, destination, true, assigned);
    }

    /** Without a value, the variable is no longer known. */
    Branch assigning(String variable, @Nullable Cases value) {
        Map<String, Cases> changed = new HashMap<>(assigned);
        changed.compute(variable, (name, old) -> value);
        return new Branch(when, rooms, hasMoved, changed);
    }

    Branch forgettingVariables() {
        return new Branch(when, rooms, hasMoved, Map.of());
    }

    /** Where branches meet again. {@code from} is a point that they all passed. */
    static Branch join(Logic logic, Branch from, List<Branch> branches) {
        List<Branch> taken =
                branches.stream().filter(branch -> !branch.isNeverTaken()).toList();
        if (taken.size() <= 1) {
            return taken.isEmpty() ? from.takenWhen(Node.NEVER) : taken.get(0);
        }
        Map<String, Cases> assigned = new HashMap<>();
        for (String variable : taken.get(0).assigned.keySet()) {
            if (taken.stream().allMatch(branch -> branch.assigned.containsKey(variable))) {
                assigned.put(variable, join(logic, taken, branch -> requireNonNull(branch.assigned.get(variable))));
            }
        }
        boolean hasMoved = taken.stream().anyMatch(Branch::hasMoved);
        Cases rooms = hasMoved ? join(logic, taken, Branch::rooms) : from.rooms;
        return new Branch(logic.any(taken.stream().map(Branch::when).toList()), rooms, hasMoved, assigned);
    }

    private static Cases join(Logic logic, List<Branch> branches, Function<Branch, Cases> valueOn) {
        if (branches.stream().map(valueOn).distinct().count() == 1) {
            return valueOn.apply(branches.get(0));
        }
        List<Cases.Case> cases = new ArrayList<>();
        for (Branch branch : branches) {
            for (Cases.Case each : valueOn.apply(branch).all()) {
                cases.add(new Cases.Case(each.value(), logic.all(branch.when, each.when())));
            }
        }
        return logic.cases(cases);
    }
}
