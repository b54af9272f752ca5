package lamplight.playtest.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import lamplight.language.model.Fact;
import lamplight.language.model.PlacePart;
import lamplight.playtest.reach.RelevantState;
import lamplight.playtest.reach.Snapshot;

/**
 * Describes a state more roughly than its facts do, by one numbered feature for each part. All the rooms in which a thing
 * can lie are one feature, and a count has only a few, so that leaving things about or letting time go by is not news.
 */
public final class Features {
    private static final int MOST_PER_PART = 8;

    /** A game that is too large to model has its changes hashed into this many parts. */
    private static final int HASHED_PARTS = 1024;

    private final RelevantState relevant;
    private final int[] ofFacts;
    private final BitSet counts = new BitSet();
    private final int[] unchanged;
    private final boolean isModelled;

    public Features(RelevantState relevant) {
        this.relevant = relevant;
        isModelled = relevant.partCount() > 1 || relevant.isComplete();
        unchanged = new int[isModelled ? relevant.partCount() : HASHED_PARTS];
        Arrays.setAll(unchanged, part -> part == RelevantState.ROOM ? 0 : relevant.roomCount() + (part - 1) * MOST_PER_PART);
        List<Fact> facts = relevant.facts();
        ofFacts = new int[facts.size()];
        Arrays.setAll(ofFacts, fact -> fact < relevant.roomCount() ? fact : unchanged[relevant.partOf(fact)] + kindOf(facts.get(fact), fact));
        for (int last = relevant.roomCount() + MOST_PER_PART; last < facts.size(); last++) {
            if (relevant.partOf(last) == relevant.partOf(last - MOST_PER_PART) && !(facts.get(last).part() instanceof PlacePart)) {
                counts.set(last - MOST_PER_PART, last + 1);
            }
        }
    }

    private static int kindOf(Fact fact, int number) {
        if (fact.part() instanceof PlacePart place) {
            return place.meansGone(fact.value()) ? 0 : fact.isCarrying() ? 1 : 2;
        }
        return number % MOST_PER_PART;
    }

    public int count() {
        return relevant.roomCount() + parts() * MOST_PER_PART;
    }

    public int parts() {
        return unchanged.length;
    }

    /** Whether a fact is one of so many for its part that they share their features. */
    public boolean isOfACount(int fact) {
        return counts.get(fact);
    }

    public int ofFact(int fact) {
        return ofFacts[fact];
    }

    /** The first is the player's room. */
    public int[] of(State state) {
        Snapshot snapshot = state.snapshot(relevant);
        int[] features = unchanged.clone();
        for (int part = 0; part < snapshot.parts(); part++) {
            if (snapshot.factOf(part) >= 0) {
                features[part] = ofFacts[snapshot.factOf(part)];
            }
        }
        if (!isModelled) {
            state.probe().changesSince(relevant.start(), (hash, value, isGain) -> {
                int part = 1 + Math.floorMod(hash, HASHED_PARTS - 1);
                features[part] = unchanged[part] + 1 + Math.floorMod(value, MOST_PER_PART - 1);
            });
        }
        return features;
    }
}
