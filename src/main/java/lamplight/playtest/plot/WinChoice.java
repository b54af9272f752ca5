package lamplight.playtest.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.text.Wording;

/**
 * Which ending is the win, as far as the author has said.
 *
 * @param text absent if it has to be guessed
 * @param walkthrough one that comes to that ending
 * @param reason why that ending, such as "the ending of the walkthrough win"
 */
public record WinChoice(Optional<WinningText> text, Optional<Timeline> walkthrough, String reason) {
    /** Of the walkthroughs that end the game, one whose name says so is the win, or else the best. */
    private static final Comparator<Map.Entry<String, Timeline>> MORE_WINNING = Comparator.comparing(
                    (Map.Entry<String, Timeline> named) -> saysWin(named.getKey()))
            .thenComparingLong(named -> named.getValue().score())
            .thenComparingInt(named -> named.getValue().number());

    /** The walkthroughs go by their names. */
    public static WinChoice of(TurnBasedGame game, Optional<String> picked, Map<String, Walkthrough> walkthroughs) {
        Optional<WinningText> text = picked.map(words -> new WinningText(words, false));
        Optional<Map.Entry<String, Timeline>> best = walkthroughs.entrySet().stream()
                .map(named -> Map.entry(named.getKey(), play(game, named.getValue())))
                .filter(named -> named.getValue().isOver())
                .filter(named -> text.isEmpty()
                        || text.get().isIn(named.getValue().turn().plainText()))
                .max(MORE_WINNING);
        Optional<Timeline> play = best.map(Map.Entry::getValue);
        if (text.isPresent()) {
            return new WinChoice(
                    text,
                    play,
                    "the ending that says " + Wording.quote(text.get().words()));
        }
        return new WinChoice(
                play.map(timeline -> WinningText.of(timeline.turn())),
                play,
                best.map(named -> "the ending of the walkthrough " + Wording.quote(named.getKey()))
                        .orElse("only a guess"));
    }

    /** The win that a plot has found, for a later version of its game. */
    public static WinChoice of(TurnBasedGame game, Plot.Win win, long seed, List<Step> steps) {
        return new WinChoice(
                Optional.of(win.words()),
                Optional.of(Replay.of(game, seed, steps).timeline()),
                "");
    }

    private static boolean saysWin(String name) {
        return Pattern.compile("(?i)(?<![a-z])(win|won|solution)").matcher(name).find();
    }

    /** Up to the turn that ends the game, if one does. */
    private static Timeline play(TurnBasedGame game, Walkthrough walkthrough) {
        Timeline played =
                Replay.of(game, walkthrough.seed(), walkthrough.steps()).timeline();
        return played.history().stream().filter(Timeline::isOver).findFirst().orElse(played);
    }

    /** Which ending the win is, and why, without a full stop. */
    public String describe(WinningText found) {
        return "The win is " + reason + (found.ignoresNumbers() ? ": " + found.words() : "");
    }

    public boolean isGuess() {
        return text.isEmpty();
    }

    /** The seed with which its walkthrough wins, or else the given one. */
    public long seedOr(long otherwise) {
        return walkthrough.map(Timeline::seed).orElse(otherwise);
    }

    List<String> commands() {
        return walkthrough.stream()
                .flatMap(timeline -> timeline.steps().stream())
                .filter(Step.Command.class::isInstance)
                .map(Step::describe)
                .toList();
    }
}
