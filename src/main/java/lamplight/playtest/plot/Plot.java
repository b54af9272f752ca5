package lamplight.playtest.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lamplight.language.PuzzleChart;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * What was found out about the ways of winning a game, and of getting stuck in it.
 *
 * @param seed the one with which its routes replay
 * @param endings words by which each of the game's endings could be picked as the win
 * @param isExhaustive whether every state was tried, so that what was not found does not exist
 * @param unjudged how many doubtful moves could not be judged
 * @param stepFacts for each step of the chart, by its id, what is true once it has been done
 */
public record Plot(
        long seed,
        WinChoice choice,
        Optional<Win> win,
        List<String> endings,
        List<DeadEnd> deadEnds,
        boolean isExhaustive,
        int unjudged,
        PuzzleChart chart,
        Map<Integer, Set<String>> stepFacts) {

    /**
     * A route that wins.
     *
     * @param text all that its last turn prints
     */
    public record Win(WinningText words, String text, List<String> commands) {}

    static Plot withoutWin(long seed, WinChoice choice, List<String> endings, boolean isImpossible) {
        return new Plot(
                seed, choice, Optional.empty(), endings, List.of(), isImpossible, 0, PuzzleChart.EMPTY, Map.of());
    }

    /** The same with its links, and so its marks, taken from a later version of the text. A line that is gone keeps its old link. */
    public Plot movedTo(List<Source> sources) {
        UnaryOperator<Optional<Span>> move =
                source -> source.map(span -> MovedLines.find(span, sources).orElse(span));
        List<DeadEnd> moved = deadEnds.stream()
                .map(end ->
                        new DeadEnd(end.commands(), end.searched(), end.why(), move.apply(end.source()), end.ruins()))
                .toList();
        List<PuzzleChart.Step> steps = chart.steps().stream()
                .map(step -> new PuzzleChart.Step(
                        step.id(), step.command(), step.room(), step.needs(), move.apply(step.source())))
                .toList();
        List<PuzzleChart.Mistake> mistakes = IntStream.range(0, moved.size())
                .mapToObj(position -> moved.get(position)
                        .ruining(chart.mistakes().get(position).ruins()))
                .toList();
        return new Plot(
                seed, choice, win, endings, moved, isExhaustive, unjudged, new PuzzleChart(steps, mistakes), stepFacts);
    }

    /** Whether it is proved that the game can be won, and has no dead end. */
    public boolean isSafe() {
        return isExhaustive && win.isPresent() && deadEnds.isEmpty();
    }

    /** What it comes to, in a sentence or two. */
    public String summary() {
        if (win.isEmpty()) {
            return isExhaustive
                    ? "The game cannot be won: no play comes to " + (choice.isGuess() ? "any ending" : choice.reason())
                            + "."
                    : "No win was found. Give it more time, or save a walkthrough that wins.";
        }
        if (isSafe()) {
            return "There are no dead ends: every state was tried.";
        }
        long intended = deadEnds.stream().filter(DeadEnd::isIntended).count();
        String found = deadEnds.isEmpty()
                ? "No dead end was found"
                : "Found " + Wording.count(deadEnds.size(), "dead end")
                        + (intended > 0 ? " (" + intended + " intended)" : "");
        if (isExhaustive) {
            return found + ". Every state was tried.";
        }
        return found + ", but not every state could be tried."
                + (unjudged > 0
                        ? " " + Wording.count(unjudged, "doubtful move") + " could not be judged in the time."
                        : "");
    }
}
