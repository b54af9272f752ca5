package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.language.PuzzleChart;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.search.Budget;
import lamplight.playtest.win.WinChoice;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;

/** Plots games in tests, by a clock that counts its own readings, so that it does the same on any machine. */
final class Plots {
    private static final long NANOSECONDS_PER_READING = 250_000;

    private Plots() {}

    static LongSupplier clock() {
        AtomicLong now = new AtomicLong();
        return () -> now.addAndGet(NANOSECONDS_PER_READING);
    }

    static Budget seconds(int seconds) {
        return new Budget(Duration.ofSeconds(seconds), clock(), () -> false);
    }

    static WinChoice picking(TurnBasedGame game, String words) {
        return WinChoice.saying(words, game, Map.of());
    }

    static Plot of(TurnBasedGame game, String win) {
        return of(game, picking(game, win), 10);
    }

    static Plot of(TurnBasedGame game, WinChoice choice, int seconds) {
        return new Plotter(game, choice, choice.seedOr(Games.SEED), seconds(seconds)).run(1);
    }

    /** In ScottKit, unless it starts with a game block. */
    static TurnBasedGame game(String text) {
        return Games.build(text.contains("game T\n") ? new Gruescript() : new ScottKit(), text);
    }

    /** With the win as its text marks it, or else as some walkthroughs have it, each written as "name: command, command". */
    static Plot of(String text, String... walkthroughs) {
        Map<String, Walkthrough> named = new LinkedHashMap<>();
        for (String walkthrough : walkthroughs) {
            String[] parts = walkthrough.split(": |, ", -1);
            named.put(
                    parts[0],
                    Walkthrough.withoutOutput(
                            Games.SEED,
                            Stream.of(parts)
                                    .skip(1)
                                    .<Step>map(Step.Command::new)
                                    .toList()));
        }
        TurnBasedGame game = game(text);
        return of(game, WinChoice.of(game, List.of(Games.source(text)), named), 10);
    }

    static List<String> reasons(Plot plot) {
        return plot.deadEnds().stream().map(DeadEnd::why).toList();
    }

    static List<String> fatalCommands(Plot plot) {
        return plot.deadEnds().stream().map(DeadEnd::command).toList();
    }

    /** Each step, and those that it has an arrow from. */
    static List<String> arrows(Plot plot) {
        List<PuzzleChart.Step> steps = plot.chart().steps();
        return steps.stream()
                .map(step -> step.describe()
                        + step.needs().stream()
                                .map(id -> " < " + steps.get(id - 1).command())
                                .sorted()
                                .collect(joining()))
                .toList();
    }
}
