package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.text.WordDiff;
import lamplight.text.Wording;

/**
 * How a walkthrough fared against the game as it is now.
 *
 * @param differences each turn that is not as it was, up to any that cannot be played
 * @param losses what accepting the differences would give up, in whole sentences
 */
public record Verdict(Walkthrough walkthrough, Replay replay, List<Difference> differences, List<String> losses) {
    /**
     * A turn that is not as it was.
     *
     * @param obstacle why its step could not be taken, if it could not
     */
    public record Difference(int turn, Step step, String before, String now, Optional<String> obstacle) {
        public String summary() {
            String where = turn == 0 ? "The start" : "Turn " + turn + ", " + Wording.quote(step.describe()) + ",";
            return where + obstacle.map(why -> " cannot be played. " + why).orElse(" has changed.");
        }

        /** A turn that cannot be played has no words to compare. */
        public List<WordDiff> words() {
            return obstacle.isPresent() ? List.of() : WordDiff.between(before, now);
        }
    }

    static Verdict of(Walkthrough walkthrough, Replay replay) {
        List<Difference> differences = new ArrayList<>();
        for (Timeline turn : replay.timeline().history()) {
            Walkthrough.Entry entry = walkthrough.entries().get(turn.number());
            List<String> now = Walkthrough.outputOf(turn);
            if (!now.equals(entry.output())) {
                differences.add(new Difference(
                        turn.number(),
                        entry.step(),
                        String.join("\n", entry.output()),
                        String.join("\n", now),
                        Optional.empty()));
            }
        }
        if (!replay.waiting().isEmpty()) {
            differences.add(new Difference(
                    replay.timeline().number() + 1, replay.waiting().get(0), "", "", replay.obstacle()));
        }
        return new Verdict(walkthrough, replay, differences, Losses.of(walkthrough, replay));
    }

    public boolean passed() {
        return differences.isEmpty() && losses.isEmpty() && !hasNewScore();
    }

    private boolean hasNewScore() {
        return replay.waiting().isEmpty()
                && walkthrough.score().isPresent()
                && walkthrough.score().getAsLong() != replay.timeline().score();
    }

    public long changedTurns() {
        return differences.stream()
                .filter(difference -> difference.obstacle().isEmpty())
                .count();
    }

    /** Sentences that say how much has changed, apart from the losses. */
    public List<String> totals() {
        List<String> totals = new ArrayList<>();
        if (changedTurns() > 0) {
            totals.add(Wording.count(changedTurns(), "turn") + (changedTurns() == 1 ? " has" : " have") + " changed.");
        }
        long score = replay.timeline().score();
        if (hasNewScore() && score > walkthrough.score().getAsLong()) {
            totals.add("The final score has risen from " + walkthrough.score().getAsLong() + " to " + score + ".");
        }
        return totals;
    }

    /** A step that cannot be taken has no new output to accept. */
    public boolean canBeAccepted() {
        return changedTurns() > 0 || (differences.isEmpty() && !passed());
    }

    /** The walkthrough with today's output. Its comments stay, and so do any steps that were not reached. */
    public Walkthrough accepted(Language language) {
        List<Walkthrough.Entry> entries = new ArrayList<>(walkthrough.entries());
        for (Timeline turn : replay.timeline().history()) {
            entries.set(turn.number(), entries.get(turn.number()).withOutputOf(turn));
        }
        Optional<EndingName> ending =
                replay.waiting().isEmpty() ? EndingName.of(replay.timeline()) : walkthrough.ending();
        Walkthrough accepted = new Walkthrough(
                language.name(),
                replay.timeline().game().rules(),
                walkthrough.seed(),
                walkthrough.score(),
                ending,
                entries);
        long score = replay.timeline().score();
        boolean recordsScore =
                replay.waiting().isEmpty() && (score != 0 || walkthrough.score().isPresent());
        return recordsScore ? accepted.withScore(score) : accepted;
    }
}
