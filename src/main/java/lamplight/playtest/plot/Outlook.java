package lamplight.playtest.plot;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import lamplight.language.PuzzleChart;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Shortener;
import lamplight.playtest.reach.Prover;

/** Follows the plays of one game, and tells whether each can still be won. It is for one thread. */
public final class Outlook {
    private static final Duration TIME_FOR_THE_WIN = Duration.ofSeconds(3);
    private static final Duration TIME_FOR_A_TURN = Duration.ofSeconds(3);
    private static final Duration TIME_FOR_SHORTENING = Duration.ofMillis(200);

    public sealed interface Prospect {}

    /** The commands that win from here. */
    public record CanBeWon(List<String> commands) implements Prospect {}

    /** It is proved that none do. {@code lastHope} is the latest turn of which that is not. */
    public record CannotBeWon(int lastHope) implements Prospect {}

    /** It can be won if the dice fall well, but no route was found for the way in which they will. */
    public record NeedsLuck() implements Prospect {}

    public record NoWinFound(Duration searched) implements Prospect {}

    private final WinGoal goal;
    private final WinFinder finder;
    private final Prover prover;
    private final LongSupplier clock;
    private List<String> lastWin;

    private Outlook(FirstWin.Found win, long seed, LongSupplier clock) {
        this.goal = win.goal();
        this.finder = new WinFinder(goal, new KnownWin(goal, win.commands()), seed);
        this.prover = goal.newProver();
        this.clock = clock;
        this.lastWin = win.commands();
    }

    /** Absent if no route to the win is found in a few seconds. The clock tells nanoseconds. */
    public static Optional<Outlook> of(
            TurnBasedGame game, WinChoice choice, LongSupplier clock, BooleanSupplier cancelled) {
        long seed = choice.seedOr(1);
        return new FirstWin(game, seed, new Budget(TIME_FOR_THE_WIN, clock, cancelled), 1)
                .find(choice)
                .map(win -> new Outlook(win, seed, clock));
    }

    /** The play must not be over. */
    public Prospect judge(Timeline play, BooleanSupplier cancelled) {
        Session session = play.copyOfState();
        Budget budget = new Budget(TIME_FOR_A_TURN, clock, cancelled);
        Optional<List<String>> followed = goal.play(session, lastWin.subList(1, lastWin.size()));
        WinFinder.Verdict verdict = followed.<WinFinder.Verdict>map(WinFinder.Winnable::new)
                .orElseGet(() -> finder.persist(State.of(session, goal), budget.share(1)));
        if (verdict instanceof WinFinder.Winnable win) {
            lastWin = followed.orElseGet(() ->
                    new Shortener(session, goal::play, budget.after(TIME_FOR_SHORTENING)).shorten(win.commands()));
            return new CanBeWon(lastWin);
        }
        if (verdict instanceof WinFinder.Lost && goal.model.covers(session)) {
            return new CannotBeWon(lastHope(play, budget));
        }
        Duration searched = budget.elapsed();
        return finder.canWinWithLuck(State.of(session, goal), cancelled) ? new NeedsLuck() : new NoWinFound(searched);
    }

    private int lastHope(Timeline play, Budget budget) {
        Timeline turn = play;
        while (turn.previous().isPresent() && (turn.equals(play) || isLost(turn, budget))) {
            turn = turn.previous().get();
        }
        return turn.number();
    }

    private boolean isLost(Timeline turn, Budget budget) {
        State state = State.of(turn.copyOfState(), goal);
        return prover.isOutOfReach(state.snapshot()) || finder.look(state, budget.share(1)) instanceof WinFinder.Lost;
    }

    /** The ids of those of a plot's steps that a play has done. */
    public Set<Integer> stepsDone(Plot plot, Timeline play) {
        BitSet seen = new BitSet();
        play.history()
                .forEach(turn -> seen.or(goal.relevant.read(turn.copyOfState()).facts()));
        Set<String> facts =
                seen.stream().mapToObj(fact -> goal.graph.fact(fact).describe()).collect(toSet());
        boolean hasWon = goal.isWin(play.copyOfState(), play.turn());
        return plot.chart().steps().stream()
                .map(PuzzleChart.Step::id)
                .filter(id -> Optional.ofNullable(plot.stepFacts().get(id))
                        .map(facts::containsAll)
                        .orElse(hasWon))
                .collect(toSet());
    }
}
