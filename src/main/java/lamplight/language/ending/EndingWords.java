package lamplight.language.ending;

import java.util.List;
import java.util.Set;
import lamplight.language.play.Gist;
import lamplight.language.play.TurnBasedGame;

/** Compares the words with which a play once ended with the blocks that end it now. */
public final class EndingWords {
    private final List<Gist> blocks;
    private final List<Gist> fired;
    private final PrintedWords before;
    private final PrintedWords after;
    private final PrintedWords gone;

    /** A last turn's lines, then and now. The {@code everyday} lines are those that other commands printed too. */
    public record Lines(List<String> before, List<String> after, Set<String> everyday) {}

    /** {@code fired} has the behaviour that ends the game now, and then those that lead up to it. */
    public EndingWords(TurnBasedGame game, List<Integer> fired, Lines lines) {
        blocks = game.gists();
        Gist builtIn = new Gist("", List.of(), lines.after(), false, true);
        this.fired = fired.stream()
                .map(behaviour -> behaviour < 0 ? builtIn : blocks.get(behaviour))
                .toList();
        before = new PrintedWords(lines.before());
        after = new PrintedWords(lines.after());
        gone = new PrintedWords(lines.before().stream()
                .filter(line ->
                        !lines.after().contains(line) && !lines.everyday().contains(line))
                .toList());
    }

    /** Whether the old words fit a block that has not fired better than they fit those that have. */
    public boolean fitAnotherBlock() {
        long enderFit = Math.max(0, fit(fired.get(0), before));
        long firedFit = fired.stream().mapToLong(block -> fit(block, gone)).reduce(0, Math::max);
        return blocks.stream()
                .filter(block -> !fired.contains(block) && before.couldBeFrom(block))
                .anyMatch(block -> block.canEndTheGame()
                        ? fit(block, before) > enderFit && fit(block, gone) >= firedFit
                        : fit(block, gone) > firedFit);
    }

    private long fit(Gist block, PrintedWords sought) {
        return sought.sharedWith(block) - before.missingFor(block);
    }

    /** Whether the old words have given way to nothing, or to a block without conditions, as a deleted block's do. */
    public boolean suggestADeletion() {
        boolean isLastResort = fired.stream().anyMatch(block -> !block.hasConditions() && !before.couldBeFrom(block));
        return gone.areMostlyGoneFrom(after) && (isLastResort || before.include(after));
    }
}
