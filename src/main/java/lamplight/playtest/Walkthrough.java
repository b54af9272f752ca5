package lamplight.playtest;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import lamplight.language.Language;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Output;
import lamplight.language.play.TurnBasedGame;

/**
 * A play that was kept, with what the game printed.
 *
 * @param language the name of the game's language, or nothing for a plain list of commands
 * @param entries the start, and then each step
 */
public record Walkthrough(String language, long seed, List<Entry> entries) {
    private static final String GAME_OVER = "[The game is over]";

    /**
     * A step and its output.
     *
     * @param comments the lines that the author wrote above it
     */
    public record Entry(List<String> comments, Step step, List<String> output) {}

    public static Walkthrough of(Language language, Timeline timeline) {
        List<Entry> entries = timeline.history().stream()
                .map(turn -> new Entry(List.of(), turn.step(), outputOf(turn)))
                .toList();
        return new Walkthrough(language.name(), timeline.seed(), entries);
    }

    /** Blank lines and outer blanks are left out, so that an editor that trims them breaks nothing. */
    static List<String> outputOf(Timeline turn) {
        Stream<String> faults = turn.turn().logs().stream()
                .filter(Output.Log::isFault)
                .map(fault -> "[Fault: " + fault.message() + "]");
        Stream<String> ending = turn.isOver() ? Stream.of(GAME_OVER) : Stream.empty();
        return Stream.concat(Stream.of(turn.turn().plainText()), Stream.concat(faults, ending))
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Games in two languages may share a folder and a name. */
    public boolean isFor(Language other) {
        return language.isEmpty() || language.equals(other.name());
    }

    public List<Step> steps() {
        return entries.stream().skip(1).map(Entry::step).toList();
    }

    public Verdict check(TurnBasedGame game, EngineListener listener, BooleanSupplier cancelled) {
        return Verdict.of(this, Replay.from(Timeline.begin(game, seed, listener), steps(), listener, cancelled));
    }
}
