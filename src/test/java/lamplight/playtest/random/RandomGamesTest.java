package lamplight.playtest.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomGamesTest {
    @ParameterizedTest
    @EnumSource
    void playReachesEveryKeyword(RandomGames games) {
        List<RandomGame> share = LongStream.range(0, RandomGames.QUICK_SHARE)
                .mapToObj(games::game)
                .toList();

        assertThat(UnreachedKeywords.in(games, share)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aSeedAlwaysGivesTheSameGame(RandomGames games) {
        assertThat(games.game(3).text())
                .isEqualTo(games.game(3).text())
                .isNotEqualTo(games.game(4).text());
    }
}
