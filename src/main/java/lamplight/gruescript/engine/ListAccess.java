package lamplight.gruescript.engine;

import java.util.List;
import java.util.function.IntPredicate;

/** The primitives for lists. */
public interface ListAccess<V, L> {
    L of(List<V> values);

    /** The names of the things, or of the rooms, that exist and pass a test. */
    L matching(EntityKind kind, IntPredicate test);

    /** First the things, and then the rooms. */
    L tagged(String tag);

    /** The newest first. */
    L carried();

    L directions(int room);

    /** Counts up or down. */
    L numbers(V first, V last);

    /** An entry that the dice choose, or 0 if there is none. */
    V pick(L list);

    V count(L list);

    boolean contains(L list, V wanted);
}
