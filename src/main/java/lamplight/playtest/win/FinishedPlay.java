package lamplight.playtest.win;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Tone;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Losses;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.search.State;
import lamplight.text.Wording;

/** A walkthrough that ends the game, played up to the turn that first does. */
record FinishedPlay(String name, Timeline end, boolean hasItsEnding) {
    private static final Pattern SAYS_WIN =
            Pattern.compile("(?i)(?<![a-z])(wins?|winning|winner|won|solution)(?![a-z])");

    private static final Pattern DENIES_IT =
            Pattern.compile("(?i)(?<![a-z])(not?|cannot|can.?t|never|lose|lost|fail(ed|s)?|almost|nearly)(?![a-z])");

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
        return SAYS_WIN.matcher(name).find() && !DENIES_IT.matcher(name).find();
    }

    boolean mayBeWin() {
        List<String> commands = end.steps().stream().map(Step::describe).toList();
        return hasItsEnding
                && (saysWin() || (!DENIES_IT.matcher(name).find() && WinGuess.mayBeWin(State.of(end), commands)));
    }

    /** Why this may not be the win, though it is the likeliest of some plays. */
    Optional<String> doubtAmong(List<FinishedPlay> plays) {
        Ending own = end.events().ending();
        Tone tone = State.of(end).tone();
        String subject = "The walkthrough " + Wording.quote(name);
        if (tone == Tone.LOSS) {
            return Optional.of(subject + " seems to end in losing.");
        }
        Stream<Ending> others = Stream.concat(
                plays.stream().map(play -> play.end.events().ending()),
                WinGuess.candidatesIn(end.game())
                        .filter(ending -> tone != Tone.WIN)
                        .map(Ending::of));
        boolean hasRival = !saysWin() && !others.allMatch(own::sharesLastLineWith);
        return Optional.of(subject + " is not named as a win, and there are other endings.")
                .filter(doubt -> hasRival);
    }
}
