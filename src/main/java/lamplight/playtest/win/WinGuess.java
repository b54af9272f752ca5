package lamplight.playtest.win;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Tone;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.language.reach.EndingRanks;
import lamplight.language.reach.ModelGraph;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.text.Wording;

/** Guesses which ending is the win. It would rather have no guess than take a death or QUIT for one. */
public final class WinGuess {
    private static final double LEAST_SHARE = 0.1;
    private static final Pattern QUITTING = Pattern.compile("(?i)(q|quit?|restart|give.up|stop|end.game)(\\s.*)?");

    private final ModelledGame game;
    private final EndingRanks ranks;

    /** The endings in the source that might be the win, with the likeliest first. */
    private final List<WrittenEnding> candidates;

    public WinGuess(ModelledGame game) {
        this.game = game;
        Session start = game.start().session();
        List<Node> endings =
                game.model().endings().stream().map(GameModel.Ending::when).toList();
        ranks = new EndingRanks(game.model(), new ModelGraph(game.model(), start, endings), start);
        candidates = candidatesIn(game.game())
                .sorted(Comparator.comparing(WinGuess::toneOf)
                        .thenComparingInt(ending -> movesTo(Ending.of(ending)))
                        .reversed())
                .toList();
    }

    /** The endings that are no death or QUIT. */
    static Stream<WrittenEnding> candidatesIn(TurnBasedGame game) {
        List<Behaviour> behaviours = game.behaviours();
        return game.endings().stream()
                .filter(ending -> toneOf(ending) == Tone.WIN
                        || (toneOf(ending) == Tone.UNCLEAR && !isForQuitting(behaviours.get(ending.behaviour()))));
    }

    static Tone toneOf(WrittenEnding ending) {
        return Tone.of(ending.words(), ending.fate());
    }

    private static boolean isForQuitting(Behaviour behaviour) {
        return QUITTING.matcher(behaviour.title().substring(behaviour.title().indexOf(' ') + 1))
                .matches();
    }

    /** An ending that the model cannot reach is further than any, so that a broken win is not passed over. */
    private int movesTo(Ending ending) {
        return ranks.movesTo(ending.behaviour()).orElse(game.model().isComplete() ? Integer.MAX_VALUE : 0);
    }

    /** QUIT may have asked whether the player is sure, so the command before the last counts too. */
    static boolean mayBeWin(State end, List<String> commands) {
        return end.events().fate().equals(Optional.of(Fate.WON))
                || (end.tone() != Tone.LOSS
                        && commands.stream()
                                .skip(Math.max(0, commands.size() - 2))
                                .noneMatch(QUITTING.asMatchPredicate()));
    }

    /** A play to the ending that it takes for the win, unless it has found none that is nearly as likely as the likeliest. */
    public Optional<Timeline> explore(Budget budget, int threads) {
        Optional<WrittenEnding> likeliest = candidates.stream().findFirst();
        int wanted = likeliest.map(ending -> Ending.of(ending).behaviour()).orElse(GameModel.BUILT_IN_WIN);
        Explorer explorer = new Explorer(game);
        explorer.seek(
                behaviour -> behaviour == wanted,
                state -> state.isOver()
                        && state.events().ending().behaviour() == wanted
                        && mayBeWin(state, state.route().commands()));
        BooleanSupplier hasLooked = budget.share(LEAST_SHARE);
        BooleanSupplier enough = budget.share(WinGoal.SHARE_FOR_EXPLORING);
        explorer.search(threads, () -> (explorer.sought().isPresent() ? hasLooked : enough).getAsBoolean());
        return explorer.endings().stream()
                .filter(end -> mayBeWin(end, end.route().commands())
                        && likeliest.stream().allMatch(other -> isAsLikely(end, other)))
                .max(Comparator.comparing(State::tone)
                        .thenComparingLong(end -> end.probe().score())
                        .thenComparingInt(end -> movesTo(end.events().ending()))
                        .thenComparingLong(end ->
                                end.route().commands().stream().distinct().count()))
                .map(end -> game.timelineOf(end.route().commands()));
    }

    private boolean isAsLikely(State end, WrittenEnding other) {
        return end.tone() == Tone.WIN
                || Ending.of(other).sharesLastLineWith(end.events().ending())
                || (toneOf(other) != Tone.WIN && movesTo(end.events().ending()) >= movesTo(Ending.of(other)) / 2);
    }

    /** Why there is no guess, as a sentence. */
    public String describeFailure() {
        return candidates.stream()
                .findFirst()
                .filter(likeliest -> !likeliest.words().isBlank())
                .map(likeliest -> "Nothing says which ending wins, and no play was found to the likeliest, "
                        + Wording.quote(Wording.excerpt(likeliest.lastLine())) + ".")
                .orElse("Nothing says which ending wins, and those that were found look like losing.");
    }

    /** All the endings in the source, with the likeliest wins first. */
    public List<WrittenEnding> endings() {
        return Stream.concat(candidates.stream(), game.game().endings().stream())
                .distinct()
                .toList();
    }
}
