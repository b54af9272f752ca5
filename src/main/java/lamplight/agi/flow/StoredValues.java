package lamplight.agi.flow;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import lamplight.agi.model.Action;
import lamplight.agi.model.Var;

/** Everything that any of a game's logics stores in each var. */
final class StoredValues {
    private static final int EGO_VIEW = Var.CURRENT_EGO.number();
    private static final int FIRST_FREE_VAR = 30;

    private final Map<Integer, Set<Value>> stored = new HashMap<>();
    private final Map<Integer, Set<Value>> resolved = new ConcurrentHashMap<>();

    StoredValues(Collection<DecodedLogic> logics) {
        for (DecodedLogic logic : logics) {
            logic.assignments.forEach(each -> store(each.var(), each.values()));
            logic.resourceUses.stream()
                    .filter(StoredValues::givesEgoAView)
                    .forEach(use -> store(EGO_VIEW, use.numbers()));
        }
    }

    private static boolean givesEgoAView(ResourceUse use) {
        Action action = use.command().action();
        return (action == Action.SET_VIEW || action == Action.SET_VIEW_F)
                && use.command().argument(0) == Assignment.EGO;
    }

    private void store(int var, Set<Value> values) {
        stored.computeIfAbsent(var, unused -> new HashSet<>()).addAll(values);
    }

    /** The same values, with what was left in a var replaced by all that it could be. */
    Set<Value> resolve(Set<Value> values) {
        Set<Value> found = new HashSet<>();
        for (Value value : values) {
            if (value.is(Value.Sort.LEFT_IN_VAR)) {
                found.addAll(resolved.computeIfAbsent(value.number(), this::everythingIn));
            } else {
                found.add(value);
            }
        }
        return found;
    }

    private Set<Value> everythingIn(int var) {
        Set<Value> found = new HashSet<>();
        collect(var, new HashSet<>(), found);
        return found;
    }

    private void collect(int var, Set<Integer> seen, Set<Value> found) {
        if (!seen.add(var)) {
            return;
        }
        found.add(isFollowed(var) ? Value.of(0) : Value.UNKNOWN);
        for (Value value : stored.getOrDefault(var, Set.of())) {
            switch (value.sort()) {
                case LEFT_IN_VAR -> collect(value.number(), seen, found);
                // It may have been stored in some other room.
                case ROOM_PLUS -> found.add(Value.UNKNOWN);
                case NUMBER -> found.add(Value.of(value.number()));
                case TYPED, UNKNOWN -> found.add(value);
            }
        }
    }

    /** A var that no command names is filled by the interpreter, or through a pointer. */
    private boolean isFollowed(int var) {
        return var == EGO_VIEW || (var >= FIRST_FREE_VAR && stored.containsKey(var));
    }
}
