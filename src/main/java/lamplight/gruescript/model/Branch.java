package lamplight.gruescript.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;
import org.jspecify.annotations.Nullable;

/**
 * Some of the ways through a block.
 *
 * @param when what must be true for play to come this way
 * @param rooms where the player may be
 * @param moves how many times the player may have been moved on the way
 * @param assigned the variables whose values are known from the way itself, such as a procedure's arguments
 */
record Branch(Node when, Cases rooms, int moves, Map<String, Cases> assigned) {
    /** The ways by which some instructions succeed, and those by which they fail. */
    record Outcome(Branch passed, Branch failed) {
        Outcome map(UnaryOperator<Branch> change) {
            return new Outcome(change.apply(passed), change.apply(failed));
        }
    }

    Branch(Node when, Cases rooms) {
        this(when, rooms, 0, Map.of());
    }

    boolean isNeverTaken() {
        return when.isNever();
    }

    Branch takenWhen(Node condition) {
        return new Branch(condition, rooms, moves, assigned);
    }

    Branch and(Logic logic, Node condition) {
        return condition.isAlways() ? this : takenWhen(logic.all(when, condition));
    }

    Outcome split(Logic logic, Truth truth) {
        return new Outcome(and(logic, truth.yes()), and(logic, truth.no()));
    }

    Branch knownToBeIn(long room) {
        return new Branch(when, Cases.of(room), moves, assigned);
    }

    Branch movedTo(Cases destination) {
        return new Branch(when, destination, moves + 1, assigned);
    }

    /** Without a value, the variable is no longer known. */
    Branch assigning(String variable, @Nullable Cases value) {
        Map<String, Cases> changed = new HashMap<>(assigned);
        changed.compute(variable, (name, old) -> value);
        return new Branch(when, rooms, moves, changed);
    }

    /** Where branches meet again. {@code from} is a point that they all passed. */
    static Branch join(Logic logic, Branch from, List<Branch> branches) {
        List<Branch> taken = new ArrayList<>(branches);
        taken.removeIf(Branch::isNeverTaken);
        if (taken.size() <= 1) {
            return taken.isEmpty() ? from.takenWhen(Node.NEVER) : taken.get(0);
        }
        Map<String, Cases> assigned = new HashMap<>();
        for (String variable : taken.get(0).assigned.keySet()) {
            if (taken.stream().allMatch(branch -> branch.assigned.containsKey(variable))) {
                assigned.put(variable, join(logic, taken, branch -> requireNonNull(branch.assigned.get(variable))));
            }
        }
        int moves = taken.stream().mapToInt(Branch::moves).max().orElseThrow();
        Cases rooms = moves > from.moves ? join(logic, taken, Branch::rooms) : from.rooms;
        return new Branch(logic.any(taken.stream().map(Branch::when).toList()), rooms, moves, assigned);
    }

    private static Cases join(Logic logic, List<Branch> branches, Function<Branch, Cases> valueOn) {
        Cases first = valueOn.apply(branches.get(0));
        if (branches.stream().map(valueOn).allMatch(first::equals)) {
            return first;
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
