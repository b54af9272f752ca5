package lamplight.playtest.truth;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.RandomNumbers;

/** Loads the dice of one turn, again and again, until they have fallen in every way. */
public final class EveryFall implements RandomNumbers.Loading {
    private record Throw(int outcome, int outcomes) {}

    private final List<Throw> throwsSoFar = new ArrayList<>();
    private int position;

    @Override
    public int choose(int outcomes) {
        if (position == throwsSoFar.size()) {
            throwsSoFar.add(new Throw(0, outcomes));
        }
        return throwsSoFar.get(position++).outcome();
    }

    /** Gets ready for the turn to be played again, and returns false if no fall is left to try. */
    public boolean advance() {
        position = 0;
        while (!throwsSoFar.isEmpty()) {
            Throw last = throwsSoFar.remove(throwsSoFar.size() - 1);
            if (last.outcome() + 1 < last.outcomes()) {
                throwsSoFar.add(new Throw(last.outcome() + 1, last.outcomes()));
                return true;
            }
        }
        return false;
    }
}
