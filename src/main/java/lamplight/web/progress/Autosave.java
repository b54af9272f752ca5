package lamplight.web.progress;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Replay;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.text.TabbedLines;
import lamplight.text.UnreadableException;

/**
 * A playthrough as a page keeps it: its seed and steps, and a saved game for each of its last few turns. The steps bring
 * it all back. If an edit to the game has made them lead somewhere else, the saved games do.
 */
final class Autosave {
    private static final String SIGNATURE = "Lamplight autosave";
    private static final String FORMAT = "1";
    private static final int MOST_STATES = 11;

    private long seed;
    private int earliest;
    private final List<Step> steps = new ArrayList<>();
    private final List<Playthrough.Note> notes = new ArrayList<>();

    /** The latest first. */
    private final List<String> states = new ArrayList<>();

    private Autosave() {}

    static String write(Playthrough play) {
        Timeline now = play.timeline();
        StringBuilder out = new StringBuilder();
        line(out, SIGNATURE, FORMAT);
        line(out, "seed", String.valueOf(now.seed()));
        line(out, "earliest", String.valueOf(play.earliest()));
        Deque<Playthrough.Note> notes = new ArrayDeque<>(play.notes());
        for (Timeline turn : now.history()) {
            if (turn.step() instanceof Step.Restore restore) {
                line(out, "restore", restore.saved());
            } else if (turn.step() instanceof Step.Command command) {
                line(out, "command", command.text());
            }
            while (!notes.isEmpty() && notes.element().turn() == turn.number()) {
                line(out, "note", notes.remove().text());
            }
        }
        Optional<Timeline> turn = Optional.of(now);
        for (int count = 0; count < MOST_STATES && turn.isPresent(); count++) {
            line(out, "state", turn.get().saveByNames());
            turn = play.before(turn.get());
        }
        return out.toString();
    }

    /** Whether one autosave has all the steps and notes of another, which {@link #write} gave. */
    static boolean beginsWith(String text, String beginning) {
        return text.startsWith(beginning.substring(0, beginning.indexOf("\nstate\t") + 1));
    }

    private static void line(StringBuilder out, String key, String value) {
        out.append(key)
                .append('\t')
                .append(value.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A"))
                .append('\n');
    }

    static Autosave read(String text) throws UnreadableException {
        List<List<String>> lines = TabbedLines.of(text);
        if (!lines.get(0).get(0).equals(SIGNATURE)) {
            throw new UnreadableException("It is damaged.");
        }
        if (!lines.get(0).equals(List.of(SIGNATURE, FORMAT))) {
            throw new UnreadableException("It was saved by a later version of Lamplight.");
        }
        Autosave autosave = new Autosave();
        try {
            for (List<String> fields : lines) {
                autosave.add(
                        fields.get(0),
                        fields.get(1).replace("%0A", "\n").replace("%09", "\t").replace("%25", "%"));
            }
        } catch (IndexOutOfBoundsException | NumberFormatException e) {
            throw new UnreadableException("It is damaged.", e);
        }
        return autosave;
    }

    private void add(String key, String value) {
        switch (key) {
            case "seed" -> seed = Long.parseLong(value);
            case "earliest" -> earliest = Integer.parseInt(value);
            case "command" -> steps.add(new Step.Command(value));
            case "restore" -> steps.add(new Step.Restore(value));
            case "note" -> notes.add(new Playthrough.Note(steps.size(), value));
            case "state" -> states.add(value);
            default -> {}
        }
    }

    /** Pages of an earlier release stored one of these on starting again. */
    boolean isBlank() {
        return steps.isEmpty() && notes.isEmpty() && states.isEmpty();
    }

    int turns() {
        return steps.size();
    }

    /** The saved game of its last turn. Pages of an earlier release stored none for the first. */
    Optional<String> latestState() {
        return states.stream().findFirst();
    }

    Playthrough resume(TurnBasedGame game) throws UnreadableException {
        Replay replay = Replay.of(game, seed, steps);
        if (replay.waiting().isEmpty()
                && (states.isEmpty() || replay.timeline().saveByNames().equals(states.get(0)))) {
            return new Playthrough(replay.timeline(), earliest, notes);
        }
        if (states.isEmpty()) {
            throw new UnreadableException("It has been cut short.");
        }
        Timeline timeline = Timeline.begin(game, seed);
        for (int age = states.size() - 1; age > 0; age--) {
            timeline = restoredIfPossible(timeline, states.get(age));
        }
        return new Playthrough(timeline.restore(states.get(0)), 1, stepsAsNotes());
    }

    /** If the game has changed too much for the play to be taken up, its steps are only notes. */
    Playthrough resumeForTranscript(TurnBasedGame game) {
        try {
            return resume(game);
        } catch (UnreadableException e) {
            return new Playthrough(Timeline.begin(game, seed), 0, stepsAsNotes());
        }
    }

    private static Timeline restoredIfPossible(Timeline timeline, String saved) {
        try {
            return timeline.restore(saved);
        } catch (UnreadableException e) {
            return timeline;
        }
    }

    private List<Playthrough.Note> stepsAsNotes() {
        List<Playthrough.Note> all = new ArrayList<>();
        for (int turn = 0; turn <= steps.size(); turn++) {
            if (turn > 0) {
                all.add(new Playthrough.Note(
                        0, "Earlier: " + steps.get(turn - 1).describe()));
            }
            for (Playthrough.Note note : notes) {
                if (note.turn() == turn) {
                    all.add(new Playthrough.Note(0, note.text()));
                }
            }
        }
        return all;
    }
}
