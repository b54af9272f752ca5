package lamplight.playtest.win;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.Losses;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.search.State;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Which ending is the win, as far as the author has said. */
public final class WinChoice {
    private static final Pattern SAYS_WIN =
            Pattern.compile("(?i)(?<![a-z])(wins?|winning|winner|won|solution)(?![a-z])");

    /** Any of them is the win. There are none if it has to be guessed. */
    final List<WinTest> tests;

    /** One that wins. */
    final Optional<Timeline> play;

    /** Such as "the ending of the walkthrough "win"". */
    final String reason;

    /** Why that may not be what the author means by the win, as a sentence. */
    final Optional<String> doubt;

    /** Whether the author has said so outright. */
    final boolean isPicked;

    private WinChoice(
            List<? extends WinTest> tests,
            boolean isPicked,
            Optional<Timeline> play,
            String reason,
            Optional<String> doubt) {
        this.tests = List.copyOf(tests);
        this.isPicked = isPicked;
        this.play = play;
        this.reason = reason;
        this.doubt = doubt;
    }

    /** What the sources mark comes first, and then the walkthroughs, which go by their names. */
    public static WinChoice of(TurnBasedGame game, List<Source> sources, Map<String, Walkthrough> walkthroughs) {
        List<WinTest> tests = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        PlotMarks.winningWords(sources).ifPresent(words -> {
            tests.add(new WinningWords(words));
            reasons.add("the ending that says " + Wording.quote(words));
        });
        List<Behaviour> behaviours = game.behaviours();
        for (Span line : PlotMarks.winningLines(sources)) {
            OptionalInt marked = PlotMarks.behaviourAt(line, behaviours);
            if (marked.isEmpty()) {
                return new WinChoice(
                        List.of(),
                        false,
                        Optional.empty(),
                        "",
                        Optional.of("The mark above " + line.place() + " is on no action or block."));
            }
            tests.add(testFor(marked.getAsInt(), game));
            reasons.add("the ending at " + line.place());
        }
        return tests.isEmpty()
                ? ofWalkthroughs(game, walkthroughs)
                : picked(game, tests, Wording.list(reasons, "or"), walkthroughs);
    }

    public static WinChoice saying(String words, TurnBasedGame game, Map<String, Walkthrough> walkthroughs) {
        return picked(
                game, List.of(new WinningWords(words)), "the ending that says " + Wording.quote(words), walkthroughs);
    }

    /** A marked action that gives the score stands for storing the treasures. */
    private static WinTest testFor(int marked, TurnBasedGame game) {
        List<WrittenEnding> own = game.endings().stream()
                .filter(ending -> ending.behaviour() == marked)
                .toList();
        return own.size() == 1 && own.get(0).fate().equals(Optional.of(Fate.WON))
                ? WinningEnding.of(own.get(0))
                : new WinningBlock(marked);
    }

    private static WinChoice picked(
            TurnBasedGame game, List<WinTest> tests, String reason, Map<String, Walkthrough> walkthroughs) {
        Optional<Timeline> play = finished(game, walkthroughs)
                .map(Map.Entry::getValue)
                .filter(end -> WinGoal.lastTurnsOf(end)
                        .anyMatch(state -> tests.stream().anyMatch(test -> test.isShownBy(state))))
                .findFirst();
        return new WinChoice(tests, true, play, reason, Optional.empty());
    }

    /** Those whose names say so all win. Failing that, the best of those that are no death or QUIT does. */
    private static WinChoice ofWalkthroughs(TurnBasedGame game, Map<String, Walkthrough> walkthroughs) {
        List<Map.Entry<String, Timeline>> plays = finished(game, walkthroughs)
                .filter(named -> saysWin(named.getKey()) || WinGuess.mayBeWin(named.getValue()))
                .filter(named -> Losses.lostEnding(
                                requireNonNull(walkthroughs.get(named.getKey())),
                                new Replay(named.getValue(), List.of(), Optional.empty()))
                        .isEmpty())
                .toList();
        if (plays.isEmpty()) {
            return new WinChoice(List.of(), false, Optional.empty(), "", Optional.empty());
        }
        List<Map.Entry<String, Timeline>> wins =
                plays.stream().filter(named -> saysWin(named.getKey())).toList();
        wins = wins.isEmpty() ? plays.subList(0, 1) : wins;
        List<WinningEnding> tests =
                wins.stream().map(named -> WinningEnding.of(named.getValue())).toList();
        Optional<String> doubt = plays.stream()
                .filter(other ->
                        !saysWin(plays.get(0).getKey()) && !tests.get(0).isAtLastLine(State.of(other.getValue())))
                .findFirst()
                .map(other -> "The walkthrough " + Wording.quote(other.getKey()) + " ends in another way.");
        String names = Wording.list(
                wins.stream().map(named -> Wording.quote(named.getKey())).toList(), "or");
        return new WinChoice(
                tests, false, Optional.of(wins.get(0).getValue()), "the ending of the walkthrough " + names, doubt);
    }

    private static boolean saysWin(String name) {
        return SAYS_WIN.matcher(name).find();
    }

    /** Those that end the game, each up to the turn that first does, with the likeliest win first. */
    private static Stream<Map.Entry<String, Timeline>> finished(
            TurnBasedGame game, Map<String, Walkthrough> walkthroughs) {
        return walkthroughs.entrySet().stream()
                .flatMap(named ->
                        Replay.of(
                                        game,
                                        named.getValue().seed(),
                                        named.getValue().steps())
                                .timeline()
                                .history()
                                .stream()
                                .filter(Timeline::isOver)
                                .limit(1)
                                .map(end -> Map.entry(named.getKey(), end)))
                .sorted(Comparator.comparing((Map.Entry<String, Timeline> named) -> saysWin(named.getKey()))
                        .thenComparing(named -> State.of(named.getValue()).tone())
                        .thenComparingLong(named -> named.getValue().score())
                        .thenComparingInt(named -> named.getValue().number())
                        .reversed());
    }

    /** The same, given a play that was found to win. If nothing else says what the win is, that play's ending is the guess. */
    public WinChoice withPlay(Timeline found) {
        if (!isGuess()) {
            return new WinChoice(tests, isPicked, play.or(() -> Optional.of(found)), reason, doubt);
        }
        return found.isOver()
                ? new WinChoice(
                        List.of(WinningEnding.of(found)),
                        false,
                        Optional.of(found),
                        "only a guess",
                        doubt.or(() -> Optional.of("Nothing says which ending wins.")))
                : this;
    }

    public boolean isGuess() {
        return tests.isEmpty();
    }

    public Optional<String> doubt() {
        return doubt;
    }

    /** The seed with which its walkthrough wins, or else the given one. */
    public long seedOr(long otherwise) {
        return play.map(Timeline::seed).orElse(otherwise);
    }

    List<String> commands() {
        return play.stream()
                .flatMap(timeline -> timeline.steps().stream())
                .filter(Step.Command.class::isInstance)
                .map(Step::describe)
                .toList();
    }
}
