package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The random choices that make one game. */
final class Choices {
    final long seed;
    private final Random random;

    Choices(long seed, int attempt) {
        this.seed = seed;
        // Near seeds give Random much the same first numbers.
        random = new Random(new SplittableRandom(seed + ((long) attempt << Integer.SIZE)).nextLong());
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    int between(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    String anyOf(String... options) {
        return any(List.of(options));
    }

    /** The text one time in so many, and otherwise nothing. */
    String sometimes(int times, String text) {
        return oneIn(times) ? text : "";
    }

    List<String> some(int least, int most, Supplier<String> one) {
        return new ArrayList<>(Stream.generate(one).limit(between(least, most)).toList());
    }

    <T> List<T> shuffled(List<T> options) {
        List<T> shuffled = new ArrayList<>(options);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }
}
