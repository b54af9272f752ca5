package lamplight.playtest.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.truth.Falsehood;
import lamplight.playtest.truth.SolvedGame;
import lamplight.playtest.truth.WinSource;
import lamplight.playtest.win.WinChoice;
import lamplight.testing.Games;
import lamplight.text.Source;

/** One way of plotting a random game. When it samples, Plot treats the game as too large to try every state. */
record Trial(WinSource win, boolean samples) {
    static final List<Trial> ALL = Stream.of(WinSource.values())
            .flatMap(win -> Stream.of(new Trial(win, false), new Trial(win, true)))
            .toList();

    private static final int SECONDS_FOR_EVERY_STATE = 200;
    private static final int SECONDS_FOR_A_GUESS = 6;
    private static final int SECONDS_FOR_SAMPLING = 2;

    /** Absent if it takes a walkthrough, and the game has none. */
    Optional<Plot> plot(SolvedGame solved) {
        RandomGame written = win == WinSource.MARK ? solved.source().marked() : solved.source();
        TurnBasedGame game = win == WinSource.MARK ? written.build() : solved.game();
        List<Source> sources = List.of(Games.source(written.text()));
        Optional<WinChoice> choice =
                switch (win) {
                    case WORDS -> Optional.of(Plots.picking(game, written.winWords()));
                    case MARK, GUESS -> Optional.of(WinChoice.of(game, sources, Map.of()));
                    case WALKTHROUGH ->
                        solved.walkthrough().map(play -> WinChoice.of(game, sources, Map.of("win", play)));
                };
        return choice.map(chosen -> plotter(game, chosen).run(1));
    }

    private Plotter plotter(TurnBasedGame game, WinChoice choice) {
        long seed = choice.seedOr(Games.SEED);
        if (samples) {
            return new Plotter(game, choice, seed, Plots.seconds(SECONDS_FOR_SAMPLING), 0);
        }
        return new Plotter(
                game, choice, seed, Plots.seconds(choice.isGuess() ? SECONDS_FOR_A_GUESS : SECONDS_FOR_EVERY_STATE));
    }

    List<Falsehood> falsehoods(SolvedGame solved) {
        return plot(solved).map(plot -> solved.check(plot, win)).orElse(List.of());
    }
}
