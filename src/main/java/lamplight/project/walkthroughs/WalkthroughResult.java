package lamplight.project.walkthroughs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lamplight.files.WalkthroughFiles;
import lamplight.playtest.Verdict;
import lamplight.text.WordDiff;

/**
 * How one walkthrough fared.
 *
 * @param text what the file held
 * @param verdict absent if it could not be played at all
 * @param problem why not
 * @param changes the verdict's differences, word by word
 */
public record WalkthroughResult(
        Path file, String text, Optional<Verdict> verdict, String problem, List<Change> changes) {
    public record Change(Verdict.Difference difference, List<WordDiff> words) {}

    static WalkthroughResult of(Path file, String text, Verdict verdict) {
        List<Change> changes = verdict.differences().stream()
                .map(difference -> new Change(difference, difference.words()))
                .toList();
        return new WalkthroughResult(file, text, Optional.of(verdict), "", changes);
    }

    static WalkthroughResult notPlayed(Path file, String problem) {
        return new WalkthroughResult(file, "", Optional.empty(), problem, List.of());
    }

    public String name() {
        return WalkthroughFiles.nameOf(file);
    }

    public boolean passed() {
        return verdict.filter(Verdict::passed).isPresent();
    }

    /** Whether an author who has seen the other result has seen all that is in this one. */
    public boolean readsLike(WalkthroughResult other) {
        return text.equals(other.text)
                && changes.equals(other.changes)
                && verdict.map(Verdict::losses).equals(other.verdict.map(Verdict::losses));
    }
}
