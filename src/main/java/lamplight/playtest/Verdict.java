package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.text.Wording;

/** How a walkthrough fared against the game as it is now. */
public record Verdict(Walkthrough walkthrough, Replay replay, Optional<Difference> difference) {
    /**
     * The first turn that is not as it was.
     *
     * @param obstacle why its step could not be taken, if it could not
     */
    public record Difference(int turn, Step step, String before, String now, Optional<String> obstacle) {
        public String summary() {
            String where = turn == 0 ? "The start" : "Turn " + turn + ", " + Wording.quote(step.describe()) + ",";
            return where + obstacle.map(why -> " cannot be played. " + why).orElse(" has changed.");
        }
    }

    static Verdict of(Walkthrough walkthrough, Replay replay) {
        List<Timeline> turns = replay.timeline().history();
        for (int turn = 0; turn < walkthrough.entries().size(); turn++) {
            Walkthrough.Entry entry = walkthrough.entries().get(turn);
            boolean played = turn < turns.size();
            List<String> now = played ? Walkthrough.outputOf(turns.get(turn)) : List.of();
            if (!played || !now.equals(entry.output())) {
                Optional<String> obstacle = played ? Optional.empty() : replay.obstacle();
                Difference difference = new Difference(
                        turn, entry.step(), String.join("\n", entry.output()), String.join("\n", now), obstacle);
                return new Verdict(walkthrough, replay, Optional.of(difference));
            }
        }
        return new Verdict(walkthrough, replay, Optional.empty());
    }

    public boolean passed() {
        return difference.isEmpty();
    }

    /** A step that cannot be taken has no new output to accept. */
    public boolean canBeAccepted() {
        return difference.filter(first -> first.obstacle().isEmpty()).isPresent();
    }

    /** The walkthrough with today's output. Its comments stay, and so do any steps that were not reached. */
    public Walkthrough accepted(Language language) {
        List<Walkthrough.Entry> entries = new ArrayList<>(walkthrough.entries());
        for (Timeline turn : replay.timeline().history()) {
            Walkthrough.Entry old = entries.get(turn.number());
            entries.set(turn.number(), new Walkthrough.Entry(old.comments(), old.step(), Walkthrough.outputOf(turn)));
        }
        return new Walkthrough(language.name(), walkthrough.seed(), entries);
    }
}
