package lamplight.playtest.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Some states at each distance from one ending. The nearest may be beyond saving, so the others are kept too. */
final class NearStates {
    private static final int MOST_AT_A_DISTANCE = 8;
    private static final int MOST_DISTANCES = 200;

    /** The higher it is, the more the nearer states are favoured. */
    private static final double BIAS = 3;

    private final NavigableMap<Integer, List<Position>> byDistance = new TreeMap<>();

    /** Half of the places at a distance go to the states that have gained most, and half to the latest. */
    synchronized void offer(Position position, int distance, SplittableRandom random) {
        List<Position> equals = byDistance.computeIfAbsent(distance, unused -> new ArrayList<>());
        if (equals.size() < MOST_AT_A_DISTANCE) {
            equals.add(position);
        } else {
            int place = random.nextInt(equals.size());
            boolean keepsBest = place < MOST_AT_A_DISTANCE / 2;
            if (!keepsBest || position.rating() >= equals.get(place).rating()) {
                equals.set(place, position);
            }
        }
        if (byDistance.size() > MOST_DISTANCES) {
            byDistance.pollLastEntry();
        }
    }

    synchronized Optional<Position> choose(SplittableRandom random) {
        int rank = (int) (byDistance.size() * Math.pow(random.nextDouble(), BIAS));
        return byDistance.values().stream()
                .skip(rank)
                .findFirst()
                .map(equals -> equals.get(random.nextInt(equals.size())));
    }
}
