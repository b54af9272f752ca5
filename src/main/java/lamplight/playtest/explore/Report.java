package lamplight.playtest.explore;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.language.play.Behaviour;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * What exploring found.
 *
 * @param exhausted whether every state was seen, so that what was not found is impossible
 */
public record Report(
        long seed,
        Progress progress,
        List<Find> endings,
        List<Find> faults,
        List<String> unvisited,
        List<Behaviour> unfired,
        boolean exhausted) {
    /**
     * An ending or a fault, and a route to it from the start.
     *
     * @param text the last turn's output, or the fault's message
     */
    public record Find(String text, Optional<Span> source, List<String> commands) {
        /** Its last words, which are the ones that tell one ending from another. */
        public String gist() {
            List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
            boolean lastSaysAll =
                    !lines.isEmpty() && lines.get(lines.size() - 1).startsWith("***");
            return String.join(" ", lines.subList(Math.max(0, lines.size() - (lastSaysAll ? 1 : 2)), lines.size()));
        }
    }

    /** How far it has got. */
    public record Progress(
            long turns, int rooms, int ofRooms, int behaviours, int ofBehaviours, int endings, long score) {
        public String describe() {
            return String.format(
                    Locale.ROOT,
                    "%d of %d rooms, %d of %d actions, %s, best score %d, in %,d turns",
                    rooms,
                    ofRooms,
                    behaviours,
                    ofBehaviours,
                    Wording.count(endings, "ending"),
                    score,
                    turns);
        }
    }

    /** What can be said of whatever was not found. */
    public String verdict(long seconds) {
        return exhausted ? "impossible: every state was tried" : "not found in " + Wording.count(seconds, "second");
    }
}
