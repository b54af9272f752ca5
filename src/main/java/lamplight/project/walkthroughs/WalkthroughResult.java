package lamplight.project.walkthroughs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.files.WalkthroughFiles;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Verdict;
import lamplight.text.WordDiff;

/**
 * How one walkthrough fared.
 *
 * @param text what the file held
 * @param verdict absent if it could not be played at all
 * @param problem why not
 * @param gameRules the game's rules, if the walkthrough was played by others
 * @param changes the verdict's differences, word by word
 */
public record WalkthroughResult(
        Path file,
        String text,
        Optional<Verdict> verdict,
        String problem,
        Optional<Rules> gameRules,
        List<Change> changes) {
    public record Change(Verdict.Difference difference, List<WordDiff> words) {}

    static WalkthroughResult of(Path file, String text, Verdict verdict, TurnBasedGame game) {
        List<Change> changes = verdict.differences().stream()
                .map(difference -> new Change(difference, difference.words()))
                .toList();
        return new WalkthroughResult(
                file, text, Optional.of(verdict), "", verdict.walkthrough().otherRulesOf(game), changes);
    }

    static WalkthroughResult notPlayed(Path file, String problem) {
        return new WalkthroughResult(file, "", Optional.empty(), problem, Optional.empty(), List.of());
    }

    public String name() {
        return WalkthroughFiles.nameOf(file);
    }

    public WalkthroughResult movedTo(Path place) {
        return new WalkthroughResult(place, text, verdict, problem, gameRules, changes);
    }

    public boolean passed() {
        return verdict.filter(Verdict::passed).isPresent();
    }

    /** Whether an author who has seen the other result has seen all that is in this one. */
    public boolean readsLike(WalkthroughResult other) {
        return text.equals(other.text)
                && gameRules.equals(other.gameRules)
                && changes.equals(other.changes)
                && verdict.map(Verdict::losses).equals(other.verdict.map(Verdict::losses));
    }
}
