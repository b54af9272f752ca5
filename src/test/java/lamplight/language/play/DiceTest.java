package lamplight.language.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiceTest {
    @Test
    void givesTheMersenneTwistersNumbers() {
        assertThat(new RandomNumbers(1).nextDouble()).isEqualTo(0.417022004702574);
    }

    @Test
    void aCopyGoesItsOwnWayWithTheSameNumbers() {
        RandomNumbers original = new RandomNumbers(5);
        original.below(6);
        RandomNumbers copy = original.copy();
        int[] first = IntStream.range(0, 1000).map(i -> original.below(1000)).toArray();
        assertThat(IntStream.range(0, 1000).map(i -> copy.below(1000)).toArray())
                .isEqualTo(first);
    }
}
