package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinGoal;

/**
 * States that come just after a harmless move which the known win does not make, one for each such move in each region.
 * Some mistakes are fatal only after another, such as losing a spare key.
 */
final class Sidetracks {
    private static final int MOST = 2000;
    private static final int KEPT_PER_REPLACEMENT = 4;

    private record Key(String command, int region) {}

    private final WinGoal goal;
    private final KnownWin known;
    private final SplittableRandom random;
    private final Map<Key, Integer> places = new HashMap<>();
    private final List<State> states = new ArrayList<>();

    Sidetracks(WinGoal goal, KnownWin known, SplittableRandom random) {
        this.goal = goal;
        this.known = known;
        this.random = random;
    }

    void offer(State before, String command, State after) {
        BitSet changes = known.changes(before, after);
        if (changes.isEmpty() ? known.isSameRegion(before, after) : known.gainsAnyOf(changes)) {
            return;
        }
        Key key = new Key(command, goal.regions.of(goal.read(after).room()));
        Integer place = places.get(key);
        if (place == null && states.size() < MOST) {
            places.put(key, states.size());
            states.add(after);
        } else if (place != null && random.nextInt(KEPT_PER_REPLACEMENT) == 0) {
            states.set(place, after);
        }
    }

    Optional<State> any() {
        return states.isEmpty() ? Optional.empty() : Optional.of(states.get(random.nextInt(states.size())));
    }
}
