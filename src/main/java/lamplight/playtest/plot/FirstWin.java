package lamplight.playtest.plot;

import lamplight.playtest.explore.Firings;
import lamplight.language.model.GameModel;
import java.util.LinkedHashSet;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Session;
import java.util.Comparator;
import java.util.BitSet;
import java.util.Set;
import lamplight.language.play.Turn;
import java.util.ArrayList;
import lamplight.playtest.explore.Explorer;
import java.util.function.BooleanSupplier;
import java.util.SplittableRandom;
import lamplight.playtest.explore.GuidedSearch;
import lamplight.playtest.explore.Route;
import java.util.List;
import java.util.Optional;

/** Finds a first route to the win: a walkthrough's, the model's or the explorer's. Without a choice, it guesses the win. */
final class FirstWin {
    private static final double SHARE_FOR_GUIDED_SEARCH = 0.08;
    private static final double SHARE_FOR_EXPLORING = 0.7;
    private static final double SHARE_FOR_GUESSING = 0.5;
    private static final double SHARE_FOR_SHORTENING = 0.15;
    private static final int MOST_GUIDED_STATES = 60_000;

    /** A route to an ending, and its last turn. */
    record Ending(List<String> commands, Turn turn, long score, List<Integer> fired) {}

    private final TurnBasedGame game;
    private final long seed;
    private final Session start;
    private final GameModel model;
    private final Budget budget;
    private final int threads;
    private final Set<String> lastWords = new LinkedHashSet<>();
    private boolean isImpossible;

    FirstWin(TurnBasedGame game, long seed, Session start, GameModel model, Budget budget, int threads) {
        this.game = game;
        this.seed = seed;
        this.start = start;
        this.model = model;
        this.budget = budget;
        this.threads = threads;
    }

    /** Whether its failure to find one is a proof. */
    boolean isImpossible() {
        return isImpossible;
    }

    /** The words of the endings that it has seen. */
    Set<String> lastWords() {
        return lastWords;
    }

    Optional<Ending> find(WinChoice choice) {
        if (choice.text().isEmpty()) {
            return guess();
        }
        WinningText text = choice.text().get();
        return play(choice.commands())
                .filter(ending -> text.isIn(ending.turn().plainText()))
                .or(() -> search(text))
                .or(() -> isImpossible ? Optional.empty() : explore(text));
    }

    private Optional<Ending> search(WinningText text) {
        WinGoal goal = new WinGoal(start, model, text, List.of());
        if (!goal.isInModel()) {
            return Optional.empty();
        }
        GuidedSearch.Result result = new GuidedSearch(goal.graph, new SplittableRandom(seed))
                .search(start, Route.START, goal.shunning(new BitSet()), MOST_GUIDED_STATES, budget.share(SHARE_FOR_GUIDED_SEARCH));
        isImpossible = result instanceof GuidedSearch.Impossible;
        return result instanceof GuidedSearch.Found found ? play(found.route().commands()) : Optional.empty();
    }

    private Optional<Ending> explore(WinningText text) {
        Explorer explorer = new Explorer(game, seed, model);
        BooleanSupplier enough = budget.share(SHARE_FOR_EXPLORING);
        explorer.seek(turn -> text.isIn(turn.plainText()));
        explorer.search(threads, () -> explorer.sought().isPresent() || enough.getAsBoolean());
        isImpossible = explorer.isExhausted();
        explorer.endings().forEach(route -> play(route.commands()));
        return explorer.sought().flatMap(route -> play(route.commands()));
    }

    /** The ending with the best score is taken for the win, and of those the one that takes the most different commands. */
    private Optional<Ending> guess() {
        Explorer explorer = new Explorer(game, seed, model);
        explorer.search(threads, budget.share(SHARE_FOR_GUESSING));
        isImpossible = explorer.isExhausted();
        BooleanSupplier enough = budget.share(SHARE_FOR_SHORTENING);
        return explorer.report(enough).endings().stream()
                .flatMap(find -> play(find.commands()).stream())
                .max(Comparator.comparingLong(Ending::score).thenComparingLong(ending -> ending.commands().stream().distinct().count()));
    }

    /** The ending that some commands come to, if they do. */
    Optional<Ending> play(List<String> commands) {
        Session session = start.copy();
        List<String> played = new ArrayList<>();
        for (String command : commands) {
            if (session.offers(command)) {
                Firings fired = Firings.during(session);
                Turn turn = session.play(command);
                played.add(command);
                if (session.isOver()) {
                    lastWords.add(WinningText.of(turn).words());
                    return Optional.of(new Ending(played, turn, session.probe().score(), fired.all()));
                }
            }
        }
        return Optional.empty();
    }
}
