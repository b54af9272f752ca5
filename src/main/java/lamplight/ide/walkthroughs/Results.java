package lamplight.ide.walkthroughs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.Language;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Coverage;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** How all of a game's walkthroughs fared, and the lines that none of them reached. */
record Results(GameProject project, List<Result> all, List<Span> unreached) {
    /** A walkthrough's verdict, or else why it could not be read. */
    record Result(Path file, Optional<Verdict> verdict, String summary) {
        boolean passed() {
            return verdict.filter(Verdict::passed).isPresent();
        }
    }

    static Results run(
            GameProject project, Path gameFile, TurnBasedGame game, Language language, BooleanSupplier cancelled)
            throws UnreadableException {
        Coverage coverage = new Coverage();
        List<Result> all = new ArrayList<>();
        for (Path file : WalkthroughFiles.of(gameFile)) {
            try {
                Walkthrough walkthrough = WalkthroughFormat.read(TextFiles.readSource(file));
                if (walkthrough.isFor(language)) {
                    Verdict verdict = walkthrough.check(game, coverage, cancelled);
                    String summary = verdict.differences().stream()
                            .findFirst()
                            .map(Verdict.Difference::summary)
                            .orElse("Passed: "
                                    + Wording.count(walkthrough.steps().size(), "turn") + ".");
                    all.add(new Result(file, Optional.of(verdict), summary));
                }
            } catch (UnreadableException e) {
                all.add(new Result(file, Optional.empty(), e.getMessage()));
            }
        }
        return new Results(project, all, coverage.unreachedIn(game));
    }

    long failures() {
        return all.stream().filter(result -> !result.passed()).count();
    }
}
