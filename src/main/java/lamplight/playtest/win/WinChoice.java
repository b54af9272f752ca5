package lamplight.playtest.win;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import lamplight.language.ending.Ending;
import lamplight.language.parsing.PlotMarks;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.search.State;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * Which ending is the win, as far as the author has said.
 *
 * @param tests any of which is the win. There are none if it has to be guessed.
 * @param isPicked whether the author has said so outright
 * @param play one that wins
 * @param reason such as "only a guess: You got away"
 * @param doubt why that may not be what the author means by the win, as a sentence
 */
public record WinChoice(
        List<WinTest> tests, boolean isPicked, Optional<Timeline> play, String reason, Optional<String> doubt) {

    /** What the sources mark comes first, and then the walkthroughs, which go by their names. */
    public static WinChoice of(TurnBasedGame game, List<Source> sources, Map<String, Walkthrough> walkthroughs) {
        Map<WinTest, String> picks = new LinkedHashMap<>();
        PlotMarks.winningWords(sources).ifPresent(words -> picks.putAll(pickOf(words, game)));
        for (Span line : PlotMarks.winningLines(sources)) {
            OptionalInt marked = PlotMarks.behaviourAt(line, game.behaviours());
            if (marked.isEmpty()) {
                return unknown(Optional.of("The mark above " + line.place() + " is on no action or block."));
            }
            picks.put(WinningBlock.of(marked.getAsInt(), game), "the ending at " + line.place());
        }
        List<FinishedPlay> plays = FinishedPlay.allOf(game, walkthroughs);
        return picks.isEmpty()
                ? ofPlays(plays.stream().filter(FinishedPlay::mayBeWin).toList())
                : picked(picks, plays);
    }

    public static WinChoice saying(String words, TurnBasedGame game, Map<String, Walkthrough> walkthroughs) {
        return picked(pickOf(words, game), FinishedPlay.allOf(game, walkthroughs));
    }

    private static Map<WinTest, String> pickOf(String words, TurnBasedGame game) {
        return Map.of(WinningWords.of(words, game), "the ending that says " + Wording.quote(words));
    }

    private static WinChoice unknown(Optional<String> doubt) {
        return new WinChoice(List.of(), false, Optional.empty(), "", doubt);
    }

    private static WinChoice picked(Map<WinTest, String> picks, List<FinishedPlay> plays) {
        List<WinTest> tests = List.copyOf(picks.keySet());
        Predicate<State> showsWin = state -> tests.stream().anyMatch(test -> test.isShownBy(state));
        Optional<Timeline> play = plays.stream()
                .map(FinishedPlay::end)
                .filter(end -> ForcedEnd.lastTurnsOf(end).anyMatch(showsWin))
                .findFirst();
        return new WinChoice(tests, true, play, Wording.list(List.copyOf(picks.values()), "or"), Optional.empty());
    }

    /** Those whose names say so all win. Failing that, the first does. */
    private static WinChoice ofPlays(List<FinishedPlay> plays) {
        if (plays.isEmpty()) {
            return unknown(Optional.empty());
        }
        FinishedPlay best = plays.get(0);
        List<FinishedPlay> wins =
                best.saysWin() ? plays.stream().filter(FinishedPlay::saysWin).toList() : List.of(best);
        List<WinTest> tests =
                wins.stream().<WinTest>map(win -> WinningEnding.of(win.end())).toList();
        Optional<String> doubt =
                wins.stream().flatMap(win -> win.doubtAmong(plays).stream()).findFirst();
        String names =
                Wording.list(wins.stream().map(win -> Wording.quote(win.name())).toList(), "or");
        return ofEnding(tests, best.end(), "the ending of the walkthrough " + names, doubt);
    }

    private static WinChoice ofEnding(List<WinTest> tests, Timeline end, String reason, Optional<String> doubt) {
        return new WinChoice(tests, false, Optional.of(end), reason + ": " + Ending.lastWordsOf(end.turn()), doubt);
    }

    /** The same, given a play that was found to win. If nothing else says what the win is, that play's ending is the guess. */
    public WinChoice withPlay(Timeline found) {
        if (isGuess() && found.isOver()) {
            Optional<String> unsaid = Optional.of("Nothing says which ending wins.");
            return ofEnding(List.of(WinningEnding.of(found)), found, "only a guess", doubt.or(() -> unsaid));
        }
        return new WinChoice(tests, isPicked, play.or(() -> Optional.of(found)), reason, doubt);
    }

    public boolean isGuess() {
        return tests.isEmpty();
    }

    /** The seed with which its walkthrough wins, or else the given one. */
    public long seedOr(long otherwise) {
        return play.map(Timeline::seed).orElse(otherwise);
    }

    List<String> commands() {
        return play.map(Timeline::steps).orElse(List.of()).stream()
                .filter(Step.Command.class::isInstance)
                .map(Step::describe)
                .toList();
    }
}
