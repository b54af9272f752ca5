package lamplight.playtest.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.truth.SolvedGame;
import lamplight.playtest.truth.WinSource;
import lamplight.playtest.win.WinChoice;
import lamplight.testing.Games;
import lamplight.text.Source;

/**
 * Compares all that Plot says of random games with a plain search of their states. {@code -Dgames=2000} goes on until so
 * many of each language were small enough to search, and {@code -Dfrom=N} starts at another seed.
 */
class RandomGamePlotTest {
    private static final Integer GAMES = Integer.getInteger("games");
    private static final int MOST_STATES = GAMES == null ? 700 : 4000;
    private static final int SECONDS_FOR_EVERY_STATE = 200;
    private static final int SECONDS_FOR_SAMPLING = 3;

    /** One way of plotting a game. When it samples, Plot treats the game as too large to try every state. */
    record Trial(WinSource win, boolean samples) {
        static List<Trial> all() {
            return Stream.of(WinSource.values())
                    .flatMap(win -> Stream.of(new Trial(win, false), new Trial(win, true)))
                    .toList();
        }

        /** Absent if it takes a walkthrough, and the game has none. */
        Optional<Plot> plot(RandomGame source, SolvedGame solved) {
            RandomGame written = win == WinSource.MARK ? source.marked() : source;
            TurnBasedGame game = win == WinSource.MARK ? written.build() : solved.game();
            List<Source> sources = List.of(Games.source(written.text()));
            Optional<WinChoice> choice = switch (win) {
                case WORDS -> Optional.of(Plots.picking(game, source.winWords()));
                case MARK, GUESS -> Optional.of(WinChoice.of(game, sources, Map.of()));
                case WALKTHROUGH -> solved.walkthrough().map(play -> WinChoice.of(game, sources, Map.of("win", play)));
            };
            return choice.map(chosen -> plotter(game, chosen).run(1));
        }

        private Plotter plotter(TurnBasedGame game, WinChoice choice) {
            long seed = choice.seedOr(Games.SEED);
            return samples
                    ? new Plotter(game, choice, seed, Plots.seconds(SECONDS_FOR_SAMPLING), 0)
                    : new Plotter(game, choice, seed, Plots.seconds(choice.isGuess() ? 2 * SECONDS_FOR_SAMPLING : SECONDS_FOR_EVERY_STATE));
        }
    }
}
