package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.playtest.search.Budget;
import lamplight.playtest.search.GuidedSearch.Found;
import lamplight.playtest.search.GuidedSearch.Impossible;
import lamplight.playtest.search.GuidedSearch.Result;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.Shortener;
import lamplight.playtest.search.State;
import lamplight.playtest.win.ForcedEnd;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.WinChoice;
import lamplight.playtest.win.WinFinder;
import lamplight.playtest.win.WinGoal;

/** Follows the plays of one game, and tells whether each can still be won. It is for one thread. */
public final class Outlook {
    private static final Duration TIME_FOR_THE_WIN = Duration.ofSeconds(3);
    private static final Duration TIME_FOR_A_TURN = Duration.ofSeconds(3);
    private static final Duration TIME_FOR_SHORTENING = Duration.ofMillis(200);

    public sealed interface Prospect {}

    /** The commands that win from here. */
    public record CanBeWon(List<String> commands) implements Prospect {}

    /**
     * It is proved that none come to the ending that was taken for the win.
     *
     * @param lastHope the latest turn of which that is not, unless the opening dice lost the game
     * @param isCertain false if it may be the wrong ending
     */
    public record CannotBeWon(OptionalInt lastHope, boolean isCertain) implements Prospect {}

    /** It can be won if the dice fall well, but no route was found for the way in which they will. */
    public record NeedsLuck() implements Prospect {}

    public record NoWinFound(Duration searched) implements Prospect {}

    private final WinGoal goal;
    private final WinFinder finder;
    private final LongSupplier clock;
    private List<String> lastWin;

    private Outlook(WinGoal goal, ModelledGame game, State win, LongSupplier clock, BooleanSupplier stopped) {
        this.goal = goal;
        this.lastWin = win.route().commands();
        this.finder = new WinFinder(goal, KnownWin.of(goal, game.start(), lastWin, stopped), game.seed());
        this.clock = clock;
    }

    /** Absent if the win is unknown, or no route to it is found in a few seconds. The clock tells nanoseconds. */
    public static Optional<Outlook> of(
            TurnBasedGame game, WinChoice choice, LongSupplier clock, BooleanSupplier cancelled) {
        if (choice.isGuess()) {
            return Optional.empty();
        }
        Budget budget = new Budget(TIME_FOR_THE_WIN, clock, cancelled);
        ModelledGame modelled = ModelledGame.of(game, choice.seedOr(1), budget.share(1));
        WinGoal goal = new WinGoal(modelled, choice);
        return goal.findWin(modelled, budget, 1)
                .filter(win -> win.route().length() > 0)
                .map(win -> new Outlook(goal, modelled, win, clock, budget.share(1)));
    }

    /** The play must not be over. */
    public Prospect judge(Timeline play, BooleanSupplier cancelled) {
        State state = State.of(play);
        if (hasWon(play)) {
            return new CanBeWon(goal.finish(state).route().commands());
        }
        Budget budget = new Budget(TIME_FOR_A_TURN, clock, cancelled);
        Optional<State> followed = goal.play(state, lastWin.subList(1, lastWin.size()));
        Result verdict = followed.<Result>map(Found::new).orElseGet(() -> finder.persist(state, budget.share(1)));
        if (verdict instanceof Found found) {
            List<String> commands = found.state().route().commands();
            lastWin = followed.isPresent()
                    ? commands
                    : new Shortener(state, goal::play, budget.after(TIME_FOR_SHORTENING)).shorten(commands);
            return new CanBeWon(goal.finish(state.follow(lastWin)).route().commands());
        }
        if (verdict instanceof Impossible && goal.game.model().covers(state.session())) {
            return new CannotBeWon(lastHope(play, budget), goal.doubts().find().isEmpty());
        }
        Duration searched = budget.elapsed();
        return finder.canWinWithLuck(state, cancelled) ? new NeedsLuck() : new NoWinFound(searched);
    }

    private boolean hasWon(Timeline play) {
        return ForcedEnd.lastTurnsOf(play).anyMatch(goal::isWin);
    }

    private OptionalInt lastHope(Timeline play, Budget budget) {
        return Stream.iterate(play.previous(), Optional::isPresent, turn -> turn.flatMap(Timeline::previous))
                .flatMap(Optional::stream)
                .filter(turn -> !(finder.look(State.of(turn), budget.share(1)) instanceof Impossible))
                .mapToInt(Timeline::number)
                .findFirst();
    }

    /** The ids of those of a plot's steps that a play has done. */
    public Set<Integer> stepsDone(Plot plot, Timeline play) {
        BitSet seen = new BitSet();
        play.history()
                .forEach(turn -> seen.or(goal.relevant.read(turn.copyOfState()).facts()));
        Set<String> facts =
                seen.stream().mapToObj(fact -> goal.graph.fact(fact).describe()).collect(toSet());
        Set<String> commands = play.steps().stream().map(Step::describe).collect(toSet());
        boolean hasWon = hasWon(play);
        List<PuzzleChart.Step> steps = plot.chart().steps();
        Set<Integer> done = new HashSet<>();
        for (PuzzleChart.Step step : steps) {
            // A step that is known only by its command may have been tried too soon.
            boolean isGiven =
                    step.id() < steps.size() && commands.contains(step.command()) && done.containsAll(step.needs());
            if (hasWon
                    || Optional.ofNullable(plot.stepFacts().get(step.id()))
                            .map(facts::contains)
                            .orElse(isGiven)) {
                done.add(step.id());
            }
        }
        return done;
    }
}
