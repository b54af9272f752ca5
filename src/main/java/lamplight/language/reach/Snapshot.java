package lamplight.language.reach;

import java.util.BitSet;
import java.util.function.LongSupplier;

/** What matters of one state of a game. */
public final class Snapshot {
    /** For a value that the model does not have. */
    static final int NO_FACT = -1;

    private final RelevantState reader;
    private final int[] facts;
    private volatile LongSupplier key;

    Snapshot(RelevantState reader, LongSupplier key, int[] facts) {
        this.reader = reader;
        this.key = key;
        this.facts = facts;
    }

    /** States with the same key have the same future, in all that matters. Without a model it is slow, so it is made on demand. */
    public long key() {
        long made = key.getAsLong();
        key = () -> made;
        return made;
    }

    public boolean isOf(RelevantState relevant) {
        return reader.equals(relevant);
    }

    /** The number of the fact that says where the player is. */
    public int room() {
        return facts[RelevantState.ROOM];
    }

    public boolean has(int fact) {
        return facts[reader.partOf(fact)] == fact;
    }

    public int parts() {
        return facts.length;
    }

    /** The number of the fact that is true of a part, or a negative one if the model has none. */
    public int factOf(int part) {
        return facts[part];
    }

    public BitSet facts() {
        BitSet all = new BitSet();
        for (int fact : facts) {
            if (fact != NO_FACT) {
                all.set(fact);
            }
        }
        return all;
    }

    public BitSet partsUnlike(Snapshot other) {
        BitSet unlike = new BitSet();
        for (int part = 0; part < facts.length; part++) {
            unlike.set(part, facts[part] != other.facts[part]);
        }
        return unlike;
    }

    public boolean differsOnlyIn(BitSet parts, Snapshot other) {
        int part = 0;
        while (part < facts.length && (facts[part] == other.facts[part] || parts.get(part))) {
            part++;
        }
        return part == facts.length;
    }

    public boolean hasAllOf(BitSet wanted) {
        int found = 0;
        for (int fact : facts) {
            found += fact != NO_FACT && wanted.get(fact) ? 1 : 0;
        }
        return found == wanted.cardinality();
    }

    public boolean hasAnyOf(BitSet wanted) {
        for (int fact : facts) {
            if (fact != NO_FACT && wanted.get(fact)) {
                return true;
            }
        }
        return false;
    }
}
