package lamplight.playtest.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import lamplight.language.model.GameModel;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;

/**
 * A game that is ready to be searched.
 *
 * @param start the first prompt with the seed's dice
 * @param openings the first prompt for every fall of the dice, or only the start if there are too many
 * @param model covers all those
 */
public record ModelledGame(
        TurnBasedGame game, long seed, State start, List<State> openings, boolean hasEveryOpening, GameModel model) {
    private static final int SEEDS_TRIED = 2000;

    public static ModelledGame of(TurnBasedGame game, long seed) {
        return of(game, seed, () -> false);
    }

    /** If it is stopped, it does without a model. */
    public static ModelledGame of(TurnBasedGame game, long seed, BooleanSupplier stopped) {
        State start = State.begin(game, seed);
        Optional<List<State>> all =
                start.probe().dice().thrown() == 0 ? Optional.of(List.of(start)) : State.openingsOf(game);
        List<State> openings = all.orElse(List.of(start));
        GameModel model =
                start.probe().model(openings.stream().map(State::session).toList(), stopped);
        return new ModelledGame(game, seed, start, openings, all.isPresent(), model);
    }

    /** The same game with the first seed whose start is wanted, trying its own first. */
    public Optional<ModelledGame> withStartThat(Predicate<State> isWanted, BooleanSupplier stopped) {
        if (isWanted.test(start)) {
            return Optional.of(this);
        }
        return LongStream.rangeClosed(1, hasEveryOpening ? SEEDS_TRIED : 0)
                .takeWhile(other -> !stopped.getAsBoolean())
                .mapToObj(other -> new ModelledGame(game, other, State.begin(game, other), openings, true, model))
                .filter(other -> isWanted.test(other.start))
                .findFirst();
    }

    /** Some commands as a play with its seed. */
    public Timeline timelineOf(List<String> commands) {
        return Replay.of(
                        game,
                        seed,
                        commands.stream().<Step>map(Step.Command::new).toList())
                .timeline();
    }
}
