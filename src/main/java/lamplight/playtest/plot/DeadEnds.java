package lamplight.playtest.plot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Session;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.win.Drift;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Span;

/** Gathers the dead ends that have been shown to be so, one for each cause. */
final class DeadEnds {

    /**
     * One example of a cause.
     *
     * @param instead commands that win from before the move
     * @param seed the one with which its route replays, if one is known
     * @param searched how long a win was looked for afterwards, or nothing if it is proved that there is none
     */
    record Example(Suspect suspect, Cause cause, List<String> instead, OptionalLong seed, Optional<Duration> searched) {
        boolean lacksRoute() {
            return seed.isEmpty() && suspect.length() > 0;
        }

        Example by(Suspect real, List<String> win, long realSeed) {
            return new Example(real, cause, win, OptionalLong.of(realSeed), searched);
        }
    }

    private final WinGoal goal;
    private final Hindsight hindsight;
    private final CauseFinder causes;
    private final Explainer explainer;
    private final List<Example> found = new ArrayList<>();

    DeadEnds(WinGoal goal, KnownWin known, Hindsight hindsight) {
        this.goal = goal;
        this.hindsight = hindsight;
        LossFinder losses = new LossFinder(goal, known);
        this.causes = new CauseFinder(goal, losses, hindsight);
        this.explainer = new Explainer(goal, known, causes);
    }

    void addLostOpening(BooleanSupplier stopped) {
        goal.game.openings().stream().filter(hindsight::isLost).findFirst().ifPresent(lost -> {
            Optional<ModelledGame> real = goal.game.withStartThat(hindsight::isLost, stopped);
            State start = real.map(ModelledGame::start).orElse(lost);
            OptionalLong seed = real.stream().mapToLong(ModelledGame::seed).findFirst();
            put(new Example(new Suspect(start, start), new Cause.Opening(), List.of(), seed, Optional.empty()));
        });
    }

    Cause causeOf(Suspect suspect) {
        return causes.of(suspect);
    }

    Optional<Example> exampleOf(Cause cause) {
        return found.stream().filter(example -> areSame(example.cause(), cause)).findFirst();
    }

    /** Which parts of a clock move differs from turn to turn, so clocks that share a part are the same. */
    private static boolean areSame(Cause first, Cause second) {
        if (first instanceof Cause.Time one && second instanceof Cause.Time other) {
            return one.clock().intersects(other.clock());
        }
        return first.equals(second);
    }

    /** It replaces any other of the same cause. Where time runs out whatever is done, idling stands for the move. */
    void put(Example given) {
        Drift drift = Drift.of(given.suspect().before(), goal.relevant);
        Suspect shown = drift.idling()
                .filter(idling -> given.cause() instanceof Cause.Time && causes.isIdlingFatal(given.suspect(), drift))
                .map(idling -> Suspect.of(given.suspect().before(), idling))
                .filter(idled -> !idled.after().isOver())
                .orElse(given.suspect());
        Example example = new Example(shown, given.cause(), given.instead(), given.seed(), given.searched());
        found.removeIf(other -> areSame(other.cause(), example.cause()));
        found.add(example);
    }

    boolean lackRoutes() {
        return found.stream().anyMatch(Example::lacksRoute);
    }

    /** Gives the examples that have no seed the first with which their routes come to the same states. */
    void trySeeds(LongStream seeds, BooleanSupplier stopped) {
        seeds.takeWhile(seed -> lackRoutes() && !stopped.getAsBoolean())
                .forEach(seed -> found.replaceAll(example -> {
                    Suspect old = example.suspect();
                    Suspect real = example.lacksRoute()
                            ? Suspect.lastOf(
                                    State.begin(goal.game.game(), seed),
                                    old.after().route().commands())
                            : old;
                    return example.lacksRoute() && real.isLike(old, goal)
                            ? example.by(real, example.instead(), seed)
                            : example;
                }));
    }

    List<Example> examples() {
        return List.copyOf(found);
    }

    /** The certain ones first, and then by how soon they come. */
    List<DeadEnd> all(Puzzles puzzles, List<Behaviour> behaviours, boolean isWinInDoubt) {
        return found.stream()
                .map(example -> describe(example, puzzles, behaviours, isWinInDoubt))
                .sorted(Comparator.comparing((DeadEnd end) -> !end.isCertain())
                        .thenComparingInt(end -> end.commands().size()))
                .toList();
    }

    private DeadEnd describe(Example example, Puzzles puzzles, List<Behaviour> behaviours, boolean isWinInDoubt) {
        Suspect suspect = example.suspect();
        Explainer.Reason reason = explainer.explain(
                suspect, example.cause(), example.instead(), example.searched().isEmpty());
        Optional<String> caveat = example.searched()
                .map(DeadEnd::noWinFoundIn)
                .or(() -> Optional.of("if that is the only win").filter(words -> isWinInDoubt));
        return new DeadEnd(
                suspect.after().route().commands(),
                example.seed(),
                caveat,
                reason.why(),
                sourceOf(example, behaviours),
                puzzles.ruinedBy(suspect.after(), reason.ruins()));
    }

    private static Optional<Span> sourceOf(Example example, List<Behaviour> behaviours) {
        Suspect suspect = example.suspect();
        if (example.cause() instanceof Cause.Opening) {
            return suspect.after().events().firings().stream()
                    .findFirst()
                    .flatMap(firing -> behaviours.get(firing.behaviour()).source());
        }
        Session before = suspect.before().session();
        return (example.cause() instanceof Cause.Command
                        ? MoveSource.ofCommand(before, suspect.command())
                        : MoveSource.ofRules(before, suspect.command()))
                .line(behaviours);
    }
}
