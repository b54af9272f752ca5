package lamplight.playtest.search;

import java.util.Arrays;
import java.util.BitSet;
import lamplight.language.model.Fact;
import lamplight.language.model.PlacePart;
import lamplight.language.reach.RelevantState;
import lamplight.language.reach.Snapshot;

/**
 * Describes a state more roughly than its facts do, by one numbered feature for each part. All the rooms in which a thing
 * can lie are one feature, and a count has only a few, so that leaving things about or letting time go by is not news.
 */
public final class Features {
    private static final int MOST_PER_PART = 8;

    /** A game that is too large to model has its changes hashed into this many parts. */
    private static final int HASHED_PARTS = 1024;

    private final RelevantState relevant;
    private final boolean isModelled;
    private final int[] firstOfParts;
    private final int[] ofFacts;
    private final BitSet counts = new BitSet();

    public Features(RelevantState relevant) {
        this.relevant = relevant;
        int rooms = relevant.roomCount();
        isModelled = relevant.partCount() > 1 || relevant.isComplete();
        firstOfParts = new int[isModelled ? relevant.partCount() : HASHED_PARTS];
        Arrays.setAll(firstOfParts, part -> part == RelevantState.ROOM ? 0 : rooms + (part - 1) * MOST_PER_PART);
        ofFacts = new int[relevant.facts().size()];
        Arrays.setAll(ofFacts, room -> room);
        Snapshot start = relevant.read(relevant.start());
        for (int number = rooms; number < ofFacts.length; number++) {
            Fact fact = relevant.facts().get(number);
            int part = relevant.partOf(number);
            if (fact.part() instanceof PlacePart place) {
                ofFacts[number] = firstOfParts[part] + (place.meansGone(fact.value()) ? 0 : fact.isCarrying() ? 1 : 2);
            } else {
                ofFacts[number] = start.has(number) ? firstOfParts[part] : changed(part, number);
                int earlier = number - MOST_PER_PART + 1;
                if (earlier > 0 && relevant.partOf(earlier) == part) {
                    counts.set(earlier, number + 1);
                }
            }
        }
    }

    /** No other value shares a feature with the one at the start, such as that of a full tank. */
    private int changed(int part, int value) {
        return firstOfParts[part] + 1 + Math.floorMod(value, MOST_PER_PART - 1);
    }

    public int count() {
        return relevant.roomCount() + parts() * MOST_PER_PART;
    }

    int parts() {
        return firstOfParts.length;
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
        int[] features = firstOfParts.clone();
        for (int part = 0; part < snapshot.parts(); part++) {
            if (snapshot.factOf(part) >= 0) {
                features[part] = ofFacts[snapshot.factOf(part)];
            }
        }
        if (!isModelled) {
            state.probe().changesSince(relevant.start(), (hash, value) -> {
                int part = 1 + Math.floorMod(hash, HASHED_PARTS - 1);
                features[part] = changed(part, value);
            });
        }
        return features;
    }
}
