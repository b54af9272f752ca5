package lamplight.project.play;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.Renaming;
import lamplight.playtest.Step;

/**
 * All that is needed to take a play up again. For a game without turns, the one step restores a saved game.
 *
 * @param turn how many of the steps had been taken
 * @param place the room that the player was in
 */
public record PlayRecord(long seed, List<Step> steps, int turn, String place, Instant time) {
    /** Steps that are to be played to their end. */
    public static PlayRecord of(long seed, List<Step> steps) {
        return new PlayRecord(seed, steps, steps.size(), "", Instant.now());
    }

    public PlayRecord atTurn(int wanted) {
        return new PlayRecord(seed, steps, wanted, place, time);
    }

    public static PlayRecord ofSavedGame(long seed, String saved, String place) {
        return new PlayRecord(seed, List.of(new Step.Restore(saved)), 1, place, Instant.now());
    }

    /** The saved game that it starts from, if it does. */
    public Optional<String> savedGame() {
        return !steps.isEmpty() && steps.get(0) instanceof Step.Restore restore
                ? Optional.of(restore.saved())
                : Optional.empty();
    }

    PlayRecord renamed(List<Renaming> renamings) {
        String room = place;
        for (Renaming renaming : renamings) {
            room = renaming.room(room);
        }
        return new PlayRecord(
                seed, steps.stream().map(step -> step.renamed(renamings)).toList(), turn, room, time);
    }

    boolean isSamePlayAs(PlayRecord other) {
        return seed == other.seed && steps.equals(other.steps);
    }

    /** Whether it has all the steps of an earlier record, and so loses nothing by replacing it. */
    boolean continues(PlayRecord earlier) {
        int shared = earlier.steps.size();
        return seed == earlier.seed
                && steps.size() >= shared
                && steps.subList(0, shared).equals(earlier.steps);
    }
}
