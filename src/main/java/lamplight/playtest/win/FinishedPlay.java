package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Losses;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.search.State;

/** A walkthrough that ends the game, played up to the turn that first does. */
record FinishedPlay(String name, Timeline end, boolean hasItsEnding) {
    private static final Pattern SAYS_WIN =
            Pattern.compile("(?i)(?<![a-z])(wins?|winning|winner|won|solution)(?![a-z])");

    private static final Comparator<FinishedPlay> MORE_WINNING = Comparator.comparing(FinishedPlay::saysWin)
            .thenComparing(play -> State.of(play.end).tone())
            .thenComparingLong(play -> play.end.score())
            .thenComparingInt(play -> play.end.number());

    /** With the likeliest win first. */
    static List<FinishedPlay> allOf(TurnBasedGame game, Map<String, Walkthrough> walkthroughs) {
        List<FinishedPlay> plays = new ArrayList<>();
        walkthroughs.forEach((name, walkthrough) -> {
            Replay replay = Replay.of(game, walkthrough.seed(), walkthrough.steps());
            replay.timeline().history().stream()
                    .filter(Timeline::isOver)
                    .findFirst()
                    .ifPresent(end -> plays.add(new FinishedPlay(
                            name, end, Losses.lostEnding(walkthrough, replay).isEmpty())));
        });
        plays.sort(MORE_WINNING.reversed());
        return plays;
    }

    boolean saysWin() {
        return SAYS_WIN.matcher(name).find();
    }

    boolean mayBeWin() {
        List<String> commands = end.steps().stream().map(Step::describe).toList();
        return hasItsEnding && (saysWin() || WinGuess.mayBeWin(State.of(end), commands));
    }
}
