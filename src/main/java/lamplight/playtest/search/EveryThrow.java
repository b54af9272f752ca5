package lamplight.playtest.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Session;

/** Plays a turn once for each way in which its dice can fall, by counting through their outcomes like an odometer. */
final class EveryThrow implements RandomNumbers.Loading {
    private static final int MOST_WAYS = 512;

    /** A game that throws again until it likes the result has no end of ways. */
    private static final int MOST_THROWS = 24;

    private record Throw(int chosen, int outcomes) {}

    private final List<Throw> made = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(0);
    private int next;
    private boolean areTooMany;

    private EveryThrow() {}

    /** Absent if there are too many ways. */
    static Optional<List<State>> of(Supplier<Session> fresh, Function<Session, State> turn) {
        EveryThrow dice = new EveryThrow();
        List<State> states = new ArrayList<>();
        do {
            Session session = fresh.get();
            session.probe().dice().load(dice);
            states.add(turn.apply(session));
            if (states.size() > MOST_WAYS || dice.areTooMany) {
                return Optional.empty();
            }
        } while (dice.advance());
        return Optional.of(states);
    }

    @Override
    public int choose(int outcomes) {
        areTooMany |= outcomes > MOST_WAYS || next == MOST_THROWS;
        if (areTooMany) {
            return random.nextInt(outcomes);
        }
        if (next == made.size()) {
            made.add(new Throw(0, outcomes));
        }
        return made.get(next++).chosen();
    }

    private boolean advance() {
        next = 0;
        while (!made.isEmpty()) {
            Throw last = made.remove(made.size() - 1);
            if (last.chosen() + 1 < last.outcomes()) {
                return made.add(new Throw(last.chosen() + 1, last.outcomes()));
            }
        }
        return false;
    }
}
