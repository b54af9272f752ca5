package lamplight.agi.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import lamplight.agi.model.Var;

/** What each var may hold at one point in a logic. It never changes. */
final class KnownValues {
    static final int MOST_VALUES = 32;
    static final KnownValues AT_START = new KnownValues(Map.of());

    private final Map<Integer, Set<Value>> assigned;

    private KnownValues(Map<Integer, Set<Value>> assigned) {
        this.assigned = assigned;
    }

    Set<Value> of(int var) {
        Set<Value> values = assigned.get(var);
        return values == null ? Set.of(Value.leftIn(var)) : values;
    }

    KnownValues after(Assignment assignment) {
        if (assignment.var() == Assignment.ANY_VAR) {
            return forgotten();
        }
        Map<Integer, Set<Value>> changed = new HashMap<>(assigned);
        changed.put(assignment.var(), assignment.values());
        return new KnownValues(changed);
    }

    /** What is left after code that could have changed any var, though not the room. */
    KnownValues forgotten() {
        int room = Var.CURRENT_ROOM.number();
        return assigned.containsKey(room) ? new KnownValues(Map.of(room, of(room))) : AT_START;
    }

    /** What is known where two ways through the code meet. */
    KnownValues or(KnownValues other) {
        if (assigned.equals(other.assigned)) {
            return this;
        }
        Map<Integer, Set<Value>> either = new HashMap<>(assigned);
        either.putAll(other.assigned);
        either.replaceAll((var, unused) -> union(of(var), other.of(var)));
        return new KnownValues(either);
    }

    private static Set<Value> union(Set<Value> some, Set<Value> others) {
        if (some.equals(others)) {
            return some;
        }
        Set<Value> all = new LinkedHashSet<>(some);
        all.addAll(others);
        return all.size() > MOST_VALUES ? Set.of(Value.UNKNOWN) : all;
    }
}
