package lamplight.playtest.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lamplight.language.PuzzleChart;
import lamplight.text.MovedLines;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * What was found out about the ways of winning a game, and of getting stuck in it.
 *
 * @param seed the one with which the win replays
 * @param reason which ending was taken for the win, such as "only a guess: You got away"
 * @param doubt why that may be the wrong one, as a sentence. If so, nothing is proved.
 * @param endings those that could be picked instead, with the likeliest first
 * @param isExhaustive whether every state was tried, so that what was not found does not exist
 * @param unjudged how many doubtful moves could not be judged
 * @param stepFacts for the steps of the chart that make something true, by their ids, what that is
 */
public record Plot(
        long seed,
        Optional<Win> win,
        String reason,
        Optional<String> doubt,
        List<WinPick> endings,
        List<DeadEnd> deadEnds,
        boolean isExhaustive,
        int unjudged,
        PuzzleChart chart,
        Map<Integer, String> stepFacts) {

    /**
     * A route that wins.
     *
     * @param text all that it prints from the turn that wins
     */
    public record Win(WinPick ending, String text, List<String> commands) {}

    /** The same with its links, and so its marks, taken from a later version of the text. A line that is gone keeps its old link. */
    public Plot movedTo(List<Source> sources) {
        UnaryOperator<Optional<Span>> move =
                source -> source.map(span -> MovedLines.find(span, sources).orElse(span));
        List<DeadEnd> moved =
                deadEnds.stream().map(end -> end.at(move.apply(end.source()))).toList();
        List<PuzzleChart.Step> steps = chart.steps().stream()
                .map(step -> step.at(move.apply(step.source())))
                .toList();
        PuzzleChart movedChart =
                new PuzzleChart(steps, moved.stream().map(DeadEnd::asMistake).toList());
        return new Plot(seed, win, reason, doubt, endings, moved, isExhaustive, unjudged, movedChart, stepFacts);
    }

    /** Whether it is proved that the game can be won, and has no dead end. */
    public boolean isSafe() {
        return isExhaustive && win.isPresent() && deadEnds.isEmpty() && doubt.isEmpty();
    }

    /** What it comes to, in a sentence or two. */
    public String summary() {
        if (win.isEmpty()) {
            return isExhaustive
                    ? "The game cannot be won: no play comes to " + reason + "."
                    : "No win was found. " + doubt.orElse("Give it more time, or save a walkthrough that wins.");
        }
        if (isSafe()) {
            return "There are no dead ends: every state was tried.";
        }
        long intended = deadEnds.stream().filter(DeadEnd::isIntended).count();
        String found = deadEnds.isEmpty()
                ? "No dead end was found"
                : "Found " + Wording.count(deadEnds.size(), "dead end")
                        + (intended > 0 ? " (" + intended + " intended)" : "");
        if (doubt.isPresent()) {
            return found + ", but the win is in doubt, so nothing is proved.";
        }
        if (isExhaustive) {
            return found + ". Every state was tried.";
        }
        return found + ", but not every state could be tried."
                + (unjudged > 0
                        ? " " + Wording.count(unjudged, "doubtful move") + " could not be judged in the time."
                        : "");
    }
}
