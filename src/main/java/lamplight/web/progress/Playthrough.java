package lamplight.web.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.text.UnreadableException;

/**
 * One player's way through a game. Undo takes steps out of it, so that it replays in any language, and leaves a note of
 * them for the author.
 *
 * @param earliest the first turn that undo may go back to
 * @param notes in the order of their turns
 */
public record Playthrough(Timeline timeline, int earliest, List<Note> notes) {
    /** A remark that follows a turn. */
    public record Note(int turn, String text) {}

    static Playthrough begin(TurnBasedGame game, long seed) {
        return new Playthrough(Timeline.begin(game, seed), 0, List.of());
    }

    /** One that starts from a saved game, with no way back to the first room. */
    static Playthrough from(String saved, TurnBasedGame game, long seed) throws UnreadableException {
        return new Playthrough(Timeline.begin(game, seed).restore(saved), 1, List.of());
    }

    /** Whether the player has done nothing yet. */
    boolean isBlank() {
        return timeline.number() == 0 && notes.isEmpty();
    }

    public Playthrough play(String command) {
        return new Playthrough(timeline.play(command), earliest, notes);
    }

    Playthrough restore(String saved) throws UnreadableException {
        return new Playthrough(timeline.restore(saved), earliest, notes);
    }

    /** Absent if there is nothing to undo. */
    public Optional<Playthrough> undo() {
        return before(timeline)
                .map(earlier -> new Playthrough(earlier, earliest, notesOnGoingBackTo(earlier.number())));
    }

    Optional<Timeline> before(Timeline turn) {
        return turn.beforeLastTurn().filter(earlier -> earlier.number() >= earliest);
    }

    private List<Note> notesOnGoingBackTo(int last) {
        List<Step> steps = timeline.steps();
        List<Note> kept = new ArrayList<>(
                notes.stream().filter(note -> note.turn() <= last).toList());
        for (int turn = last + 1; turn <= steps.size(); turn++) {
            kept.add(new Note(last, "Undone: " + steps.get(turn - 1).describe()));
            notesAfter(turn).forEach(text -> kept.add(new Note(last, text)));
        }
        return kept;
    }

    List<String> notesAfter(int turn) {
        return notes.stream()
                .filter(note -> note.turn() == turn)
                .map(Note::text)
                .toList();
    }
}
