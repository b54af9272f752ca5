package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.syntax.Value;

/** The primitives for terms, values and dice. */
public interface ValueAccess<V> {
    V literal(Value value);

    V value(Term term);

    /** A term's value as a name, such as a tag's. */
    String word(Term term);

    /** What is stored in the variable or property that a term names. */
    V stored(Term target);

    void store(Term target, V value);

    void setVariable(String name, V value);

    /** The thing or room that a term names. If there is none, that is a fault. */
    int find(EntityKind kind, Term name);

    /** As {@link #find}, except that 0 stands for nothing, and gives {@link World#NONE} without a fault. */
    int findOrNone(EntityKind kind, Term name);

    /** Gives {@link World#NONE}, and no fault, for any name that nothing has. */
    int lookUp(EntityKind kind, V name);

    /** The value, which must be a number. Any other is a fault. */
    V number(V value);

    V sum(V first, V second);

    boolean isGreater(V first, V second);

    boolean isEqual(V first, V second);

    boolean hasBraces(V value);

    V joined(List<V> texts, String separator);

    V roll(V sides);

    /** Whether a roll comes to no more than a limit. */
    boolean rollsWithin(V limit, V sides);

    default List<V> values(Term[] terms) {
        List<V> values = new ArrayList<>(terms.length);
        for (Term term : terms) {
            values.add(value(term));
        }
        return values;
    }
}
