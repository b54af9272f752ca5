package lamplight.playtest.win;

import static java.util.stream.Collectors.toSet;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import lamplight.playtest.ending.Ending;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.GuidedSearch;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;

/** Finds a first route to the win: a walkthrough's, the model's or the explorer's. */
public final class FirstWin {
    private static final double SHARE_FOR_GUIDED_SEARCH = 0.05;
    private static final double SHARE_FOR_EXPLORING = 0.75;
    private static final GuidedSearch.Limits GUIDED_LIMITS = GuidedSearch.Limits.ofStates(40_000);

    private FirstWin() {}

    public static Optional<State> find(WinGoal goal, ModelledGame game, Budget budget, int threads) {
        return goal.play(game.start(), goal.choice.commands())
                .or(() -> search(goal, game, budget.share(SHARE_FOR_GUIDED_SEARCH)))
                .or(() -> explore(goal, game, budget.share(SHARE_FOR_EXPLORING), threads));
    }

    private static Optional<State> search(WinGoal goal, ModelledGame game, BooleanSupplier enough) {
        GuidedSearch search = new GuidedSearch(goal.graph, new SplittableRandom(game.seed()));
        return search.search(game.start(), goal.shunning(new BitSet()), GUIDED_LIMITS, enough)
                        instanceof GuidedSearch.Found found
                ? Optional.of(found.state())
                : Optional.empty();
    }

    private static Optional<State> explore(WinGoal goal, ModelledGame game, BooleanSupplier enough, int threads) {
        Set<Integer> enders = game.game().endings().stream()
                .filter(ending -> goal.choice.tests.stream().anyMatch(test -> test.mayBe(ending)))
                .map(ending -> Ending.of(ending).behaviour())
                .collect(toSet());
        Explorer explorer = new Explorer(game);
        explorer.seek(enders::contains, goal::isWin);
        explorer.search(threads, () -> explorer.sought().isPresent() || enough.getAsBoolean());
        return explorer.sought();
    }
}
