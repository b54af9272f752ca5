package lamplight.playtest.plot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.play.Session;
import lamplight.language.play.Turn;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Firings;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.explore.Route;
import lamplight.playtest.reach.EndingRanks;
import lamplight.playtest.reach.ModelGraph;

/** Finds a first route to the win: a walkthrough's, the model's or the explorer's. Without a choice, it guesses the win. */
final class FirstWin {
    private static final double SHARE_FOR_GUIDED_SEARCH = 0.05;
    private static final double SHARE_FOR_EXPLORING = 0.75;
    private static final double LEAST_SHARE_FOR_GUESSING = 0.1;
    private static final GuidedSearch.Limits GUIDED_LIMITS = GuidedSearch.Limits.ofStates(40_000);

    /** A route to an ending, its last turn, and the behaviour that ended it. */
    private record Ending(List<String> commands, Turn turn, long score, int ender) {}

    /** The win, and a route to it. */
    record Found(WinGoal goal, List<String> commands) {}

    private final TurnBasedGame game;
    private final long seed;
    private final Budget budget;
    private final int threads;
    private final Session start;
    private final GameModel model;
    private final EndingRanks ranks;
    private boolean isImpossible;

    FirstWin(TurnBasedGame game, long seed, Budget budget, int threads) {
        this.game = game;
        this.seed = seed;
        this.budget = budget;
        this.threads = threads;
        start = game.newSession(seed);
        start.begin();
        model = start.probe().model(List.of());
        List<Node> endings =
                model.endings().stream().map(GameModel.Ending::when).toList();
        ranks = new EndingRanks(model, new ModelGraph(model, start, endings), start);
    }

    /** Whether its failure to find one is a proof. */
    boolean isImpossible() {
        return isImpossible;
    }

    /** Words by which each of the game's endings could be picked, with the likeliest win first. */
    List<String> endings() {
        return ranks.furthestFirst().stream()
                .map(ending -> WinningText.longestFixedPartOf(ending.words()))
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
    }

    Optional<Found> find(WinChoice choice) {
        return choice.text()
                .map(text -> find(text, choice.commands()))
                .orElseGet(this::guess)
                .map(ending -> {
                    WinningText text = choice.text().orElseGet(() -> WinningText.of(ending.turn()));
                    return new Found(new WinGoal(start, model, text, ending.ender()), ending.commands());
                });
    }

    private Optional<Ending> find(WinningText text, List<String> likely) {
        return play(likely)
                .filter(ending -> text.isIn(ending.turn().plainText()))
                .or(() -> search(text))
                .or(() -> isImpossible ? Optional.empty() : explore(text));
    }

    private Optional<Ending> search(WinningText text) {
        WinGoal goal = new WinGoal(start, model, text, -1);
        GuidedSearch.Result result = new GuidedSearch(goal.graph, new SplittableRandom(seed))
                .search(
                        start,
                        Route.START,
                        goal.shunning(new BitSet()),
                        GUIDED_LIMITS,
                        budget.share(SHARE_FOR_GUIDED_SEARCH));
        isImpossible = result instanceof GuidedSearch.Impossible;
        return result instanceof GuidedSearch.Found found ? play(found.route().commands()) : Optional.empty();
    }

    private Optional<Ending> explore(WinningText text) {
        Explorer explorer = new Explorer(game, seed, same -> model);
        BooleanSupplier enough = budget.share(SHARE_FOR_EXPLORING);
        explorer.seek(text::isIn);
        explorer.search(threads, () -> explorer.sought().isPresent() || enough.getAsBoolean());
        isImpossible = explorer.isExhausted();
        return explorer.sought().flatMap(route -> play(route.commands()));
    }

    /**
     * It takes the ending with the best score, and of those the furthest. If it has found only endings that are much nearer
     * than another in the source, they are deaths, and it has no guess.
     */
    private Optional<Ending> guess() {
        int furthest = ranks.furthestFirst().stream()
                .mapToInt(GameModel.Ending::behaviour)
                .findFirst()
                .orElse(-1);
        Explorer explorer = new Explorer(game, seed, same -> model);
        BooleanSupplier hasLooked = budget.share(LEAST_SHARE_FOR_GUESSING);
        BooleanSupplier enough = budget.share(SHARE_FOR_EXPLORING);
        explorer.search(threads, () -> (explorer.hasEnded(furthest) ? hasLooked : enough).getAsBoolean());
        isImpossible = explorer.isExhausted();
        return explorer.endings().stream()
                .flatMap(route -> play(route.commands()).stream())
                .filter(ending -> isImpossible || 2 * ranks.movesTo(ending.ender()) >= ranks.movesTo(furthest))
                .max(Comparator.comparingLong(Ending::score)
                        .thenComparingInt(ending -> ranks.movesTo(ending.ender()))
                        .thenComparingLong(
                                ending -> ending.commands().stream().distinct().count()));
    }

    /** The ending that some commands come to, if they do. */
    private Optional<Ending> play(List<String> commands) {
        Session session = start.copy();
        List<String> played = new ArrayList<>();
        for (String command : commands) {
            if (session.offers(command)) {
                Firings fired = Firings.during(session);
                Turn turn = session.play(command);
                played.add(command);
                if (session.isOver()) {
                    return Optional.of(new Ending(
                            played,
                            turn,
                            session.probe().score(),
                            fired.all().stream()
                                    .filter(b -> model.endings().stream().anyMatch(e -> e.behaviour() == b))
                                    .reduce(-1, (a, b) -> b)));
                }
            }
        }
        return Optional.empty();
    }
}
