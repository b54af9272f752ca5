package lamplight.playtest.plot;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import lamplight.language.ending.Firing;
import lamplight.language.play.Behaviour;
import lamplight.language.reach.LossFinder;
import lamplight.playtest.search.ModelledGame;
import lamplight.playtest.search.State;
import lamplight.playtest.win.KnownWin;
import lamplight.playtest.win.MoveSource;
import lamplight.playtest.win.WinGoal;
import lamplight.text.Span;

/** Gathers the dead ends that have been shown to be so, one for each cause. */
final class DeadEnds {

    /**
     * One example of a cause.
     *
     * @param luckier is kept because there may be no time to find it again
     * @param seed the one with which its route replays, if one is known
     * @param searched how long a win was looked for afterwards, or nothing if it is proved that there is none
     */
    record Example(
            Suspect suspect, Cause cause, Optional<State> luckier, OptionalLong seed, Optional<Duration> searched) {
        boolean lacksRoute() {
            return seed.isEmpty() && !suspect.isOpening();
        }
    }

    final List<Example> examples = new ArrayList<>();
    private final WinGoal goal;
    private final KnownWin known;
    private final Hindsight hindsight;
    private final LossFinder losses;

    DeadEnds(WinGoal goal, KnownWin known, Hindsight hindsight) {
        this.goal = goal;
        this.known = known;
        this.hindsight = hindsight;
        this.losses = known.newLossFinder();
    }

    Blame blame(Suspect suspect) {
        boolean mayBeLuck = !suspect.isOpening() && hindsight.isLost(suspect.after());
        List<State> outcomes = mayBeLuck ? goal.outcomesOf(suspect.before(), suspect.command()) : List.of();
        return new Blame(suspect, outcomes.stream().filter(hindsight::canBeWon).findFirst(), goal, hindsight, losses);
    }

    Optional<Example> exampleOf(Cause cause) {
        return examples.stream()
                .filter(example -> areSame(example.cause(), cause))
                .findFirst();
    }

    /** Which parts of a clock move differs from turn to turn, so clocks that share a part are the same. */
    private static boolean areSame(Cause first, Cause second) {
        if (first instanceof Cause.Time one && second instanceof Cause.Time other) {
            return one.clock().intersects(other.clock());
        }
        return first.equals(second);
    }

    /** It replaces any other of the same cause. Where time runs out whatever is done, idling stands for the move. */
    void put(Blame found, OptionalLong seed, Optional<Duration> searched) {
        Cause cause = found.cause();
        State idled = found.drift.idled().orElse(found.suspect.after());
        boolean showsIdling = cause instanceof Cause.Time && !idled.isOver() && found.isIdlingFatal();
        Suspect shown = showsIdling ? new Suspect(found.suspect.before(), idled) : found.suspect;
        examples.removeIf(other -> areSame(other.cause(), cause));
        examples.add(new Example(shown, cause, found.luckier, seed, searched));
    }

    void addLostOpening(BooleanSupplier stopped) {
        goal.game.openings().stream().filter(hindsight::isLost).findFirst().ifPresent(lost -> {
            Optional<ModelledGame> real = goal.game.withStartThat(hindsight::isLost, stopped);
            State start = real.map(ModelledGame::start).orElse(lost);
            OptionalLong seed = real.stream().mapToLong(ModelledGame::seed).findFirst();
            examples.add(new Example(
                    new Suspect(start, start), new Cause.Opening(), Optional.empty(), seed, Optional.empty()));
        });
    }

    /** The certain ones first, and then by how soon they come. */
    List<DeadEnd> all(Puzzles puzzles, List<Behaviour> behaviours, boolean isWinInDoubt) {
        List<DeadEnd> all = new ArrayList<>();
        Optional<String> doubt = isWinInDoubt ? Optional.of("if that is the only win") : Optional.empty();
        for (Example example : examples) {
            Suspect suspect = example.suspect();
            Explainer explainer =
                    new Explainer(goal, known, new Blame(suspect, example.luckier(), goal, hindsight, losses));
            Optional<String> caveat =
                    example.searched().map(DeadEnd::noWinFoundIn).or(() -> doubt);
            String why = explainer.why(example.cause(), example.searched().isEmpty());
            int ruins = puzzles.ruinedBy(suspect.after(), explainer.ruins());
            all.add(new DeadEnd(suspect.commands(), example.seed(), caveat, why, sourceOf(example, behaviours), ruins));
        }
        all.sort(Comparator.comparing((DeadEnd end) -> !end.isCertain())
                .thenComparing(end -> end.commands().size()));
        return all;
    }

    private static Optional<Span> sourceOf(Example example, List<Behaviour> behaviours) {
        Suspect suspect = example.suspect();
        if (suspect.isOpening()) {
            List<Firing> firings = suspect.after().events().firings();
            return firings.isEmpty()
                    ? Optional.empty()
                    : behaviours.get(firings.get(0).behaviour()).source();
        }
        if (example.cause() instanceof Cause.Command) {
            return MoveSource.ofCommand(suspect.before().session(), suspect.command())
                    .line(behaviours);
        }
        return MoveSource.ofRules(suspect.before().session(), suspect.command()).line(behaviours);
    }
}
