package lamplight.playtest.plot;

import java.util.Set;
import lamplight.language.PuzzleChart;
import lamplight.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.Map;

/**
 * What was found out about the ways of winning a game, and of getting stuck in it.
 *
 * @param seed the one with which its routes replay
 * @param otherEndings the last words of the endings that were seen, and that the author might pick instead
 * @param isExhaustive whether every state was tried, so that what was not found does not exist
 * @param unjudged how many doubtful moves there was no time for
 * @param stepFacts for each step of the chart, by its id, what is true once it has been done
 */
public record Plot(
        long seed,
        WinChoice choice,
        Optional<Win> win,
        List<String> otherEndings,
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

    /** Whether it is proved that the game can be won, and has no dead end. */
    public boolean isSafe() {
        return isExhaustive && win.isPresent() && deadEnds.isEmpty();
    }

    /** What it comes to, in a sentence or two. */
    public String summary() {
        if (win.isEmpty()) {
            return isExhaustive
                    ? "The game cannot be won: no play comes to " + (choice.isGuess() ? "any ending" : choice.reason()) + "."
                    : "No win was found. Give it more time, or save a walkthrough that wins.";
        }
        if (isSafe()) {
            return "There are no dead ends: every state was tried.";
        }
        long intended = deadEnds.stream().filter(DeadEnd::isIntended).count();
        String found = deadEnds.isEmpty()
                ? "No dead end was found"
                : "Found " + Wording.count(deadEnds.size(), "dead end") + (intended > 0 ? " (" + intended + " intended)" : "");
        if (isExhaustive) {
            return found + ". Every state was tried.";
        }
        return found + ", but not every state could be tried."
                + (unjudged > 0 ? " There was no time to judge " + Wording.count(unjudged, "doubtful move") + "." : "");
    }
}
