package lamplight.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import lamplight.testing.Games;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.junit.jupiter.api.Test;

class NearWordsTest {
    @Test
    void oneSlipIsADistanceOfOneOrAChangeOfCapitals() {
        Random random = new Random(Games.SEED);
        for (int pair = 0; pair < 5000; pair++) {
            String one = wordFrom(random);
            String other = wordFrom(random);
            int distance = new DamerauLevenshteinDistance()
                    .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));

            assertThat(NearWords.areOneSlipApart(one, other))
                    .as("%s and %s", one, other)
                    .isEqualTo(distance <= 1 && !one.equals(other));
        }
    }

    private static String wordFrom(Random random) {
        return random.ints(random.nextInt(5), 0, 4)
                .mapToObj(letter -> "abcA".substring(letter, letter + 1))
                .collect(joining());
    }
}
