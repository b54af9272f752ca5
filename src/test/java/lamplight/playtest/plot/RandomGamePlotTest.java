package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.random.RandomGames;
import lamplight.playtest.random.Shrinker;
import lamplight.playtest.random.UnreachedKeywords;
import lamplight.playtest.truth.Falsehood;
import lamplight.playtest.truth.SolvedGame;
import lamplight.playtest.truth.WinSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compares all that Plot says of random games with a plain search of their states. {@code -Dgames=2000} tries so many of each
 * language, and larger ones, and {@code -Dfrom=N} starts at another seed.
 */
class RandomGamePlotTest {
    private static final int GAMES = Integer.getInteger("games", RandomGames.QUICK_SHARE);
    private static final int FROM = Integer.getInteger("from", 0);
    private static final boolean IS_QUICK = GAMES <= RandomGames.QUICK_SHARE;
    private static final int MOST_STATES = IS_QUICK ? 500 : 1500;

    /** What the games were like and what Plot made of them, so that it cannot pass by saying nothing. */
    private enum Count {
        CAN_BE_WON,
        SAFE,
        WITH_DEAD_ENDS,
        WITH_DICE,
        EVERY_STATE_TRIED,
        DEAD_END_FOUND_BY_SAMPLING
    }

    private final Map<Count, Integer> counts = new EnumMap<>(Count.class);

    /** For each kind of falsehood, the first game that showed it. */
    private final Map<String, String> failures = new TreeMap<>();

    @ParameterizedTest
    @EnumSource
    void saysOnlyWhatASearchOfEveryStateBearsOut(RandomGames language) {
        List<RandomGame> games = new ArrayList<>();
        for (long seed = FROM; seed < FROM + GAMES; seed++) {
            SolvedGame game = SolvedGame.of(language, seed, MOST_STATES);
            games.add(game.source());
            count(Count.CAN_BE_WON, game.canBeWon());
            count(Count.SAFE, game.isSafe());
            count(Count.WITH_DEAD_ENDS, game.canBeWon() && !game.isSafe());
            count(Count.WITH_DICE, game.hasDice());
            for (Trial trial : trialsFor(seed)) {
                check(game, seed, trial);
            }
        }
        if (!IS_QUICK) {
            System.out.println(GAMES + " games of " + language + ": " + counts);
        }

        assertThat(String.join("\n", failures.values())).isEmpty();
        assertThat(UnreachedKeywords.in(language, games)).isEmpty();
        assertThat(counts).containsOnlyKeys(Count.values());
        assertThat(counts.get(Count.CAN_BE_WON)).isGreaterThan(GAMES / 3);
        assertThat(counts.get(Count.EVERY_STATE_TRIED)).isGreaterThan(GAMES * 3 / 4);
        assertThat(counts.get(Count.DEAD_END_FOUND_BY_SAMPLING)).isGreaterThan(counts.get(Count.WITH_DEAD_ENDS) / 2);
    }

    /** The quick share picks every game's win by words, and in one of the other ways. */
    private static List<Trial> trialsFor(long seed) {
        List<WinSource> others = List.of(WinSource.MARK, WinSource.WALKTHROUGH, WinSource.GUESS);
        WinSource other = others.get((int) (seed % others.size()));
        return IS_QUICK
                ? List.of(
                        new Trial(WinSource.WORDS, false),
                        new Trial(WinSource.WORDS, true),
                        new Trial(other, seed % 4 == 0))
                : Trial.ALL;
    }

    private void count(Count count, boolean applies) {
        if (applies) {
            counts.merge(count, 1, Integer::sum);
        }
    }

    private void check(SolvedGame game, long seed, Trial trial) {
        trial.plot(game).ifPresent(plot -> {
            if (trial.win() == WinSource.WORDS) {
                count(Count.EVERY_STATE_TRIED, !trial.samples() && plot.isExhaustive());
                count(
                        Count.DEAD_END_FOUND_BY_SAMPLING,
                        trial.samples() && !plot.deadEnds().isEmpty());
            }
            game.check(plot, trial.win())
                    .forEach(wrong -> failures.computeIfAbsent(
                            wrong.kind(), kind -> "Seed " + seed + ", " + trial + ": " + shrunk(game, trial, kind)));
        });
    }

    /** The falsehood in as small a game as shows it, and that game. */
    private static String shrunk(SolvedGame game, Trial trial, String kind) {
        Function<RandomGame, Optional<Falsehood>> falsehood = source -> SolvedGame.of(source, MOST_STATES).stream()
                .flatMap(solved -> trial.falsehoods(solved).stream())
                .filter(wrong -> wrong.kind().equals(kind))
                .findFirst();
        RandomGame small =
                Shrinker.shrink(game.source(), source -> falsehood.apply(source).isPresent());
        return falsehood.apply(small).orElseThrow() + "\n" + small.text();
    }
}
