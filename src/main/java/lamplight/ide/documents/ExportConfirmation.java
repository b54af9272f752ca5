package lamplight.ide.documents;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.DifferenceView;
import lamplight.ide.ui.Widgets;
import lamplight.language.Diagnostic;
import lamplight.language.play.Game;
import lamplight.playtest.ExportReview;
import lamplight.playtest.RulesComparison;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.text.UnreadableException;
import lamplight.text.WordDiff;
import net.miginfocom.swing.MigLayout;

/** Before an export, shows the author whatever will not be as they tested it. */
record ExportConfirmation(Dialogs dialogs) {
    private static final int MOST_WARNINGS = 20;
    private static final String NOT_AS_TESTED = "Players may not get the game that you tested.";

    /**
     * Goes on unless the author thinks better of it.
     *
     * @param form absent for a web page
     * @param then is given a few words on the walkthroughs that played alike, or none
     */
    void run(GameProject game, BuiltGame built, Optional<Game.CompiledFile> form, Consumer<String> then) {
        Optional<ExportReview> review = ExportReview.of(game.language(), built.game());
        List<String> warnings = form.map(each -> warningsFor(built, each)).orElseGet(() -> warningsForPage(built));
        if (review.isEmpty()) {
            if (warnings.isEmpty() || confirm(new DifferenceView(), warnings, NOT_AS_TESTED)) {
                then.accept("");
            }
            return;
        }
        WalkthroughTexts texts = game.walkthroughTexts();
        game.playWorker().compute(() -> compareAll(review.get(), texts), done -> {
            boolean isClear = warnings.isEmpty()
                    && !done.hasDifferences()
                    && done.unread().isEmpty();
            if (isClear || confirm(done, warnings, form.isEmpty())) {
                then.accept(remarkOn(done));
            }
        });
    }

    /** The same, for a game that is written as a folder. */
    void run(GameProject game, Game.Folder folder, Runnable then) {
        game.playWorker().compute(folder::cautions, cautions -> {
            DifferenceView view = new DifferenceView();
            cautions.forEach(view::addHeading);
            if (cautions.isEmpty() || confirm(view, List.of(), NOT_AS_TESTED)) {
                then.run();
            }
        });
    }

    private static String remarkOn(ExportReview review) {
        if (review.hasDifferences()) {
            return "";
        }
        return review.comparisons().stream().map(RulesComparison::summary).collect(joining(" "));
    }

    private static List<String> warningsFor(BuiltGame built, Game.CompiledFile form) {
        return Stream.concat(
                        form.cautions().get().stream(), placed(built.analysis().exportWarnings()))
                .toList();
    }

    private static List<String> warningsForPage(BuiltGame built) {
        return placed(built.analysis().publication().orElseThrow().warnings()).toList();
    }

    private static Stream<String> placed(List<Diagnostic> warnings) {
        return warnings.stream().map(warning -> warning.span().place() + ": " + warning.message());
    }

    private static ExportReview compareAll(ExportReview review, WalkthroughTexts texts) {
        try {
            texts.files().forEach(file -> review.compare(WalkthroughFiles.nameOf(file), () -> texts.read(file)));
        } catch (UnreadableException e) {
            review.noteFailure(e);
        }
        return review;
    }

    private boolean confirm(ExportReview review, List<String> warnings, boolean isPage) {
        DifferenceView view = new DifferenceView();
        for (RulesComparison comparison : review.comparisons()) {
            if (comparison.difference().isPresent()) {
                view.addWarning(comparison.summary());
            } else {
                view.addHeading(comparison.summary());
            }
            for (RulesComparison.Version version : comparison.versions()) {
                view.addHeading(version.heading());
                view.addWords(List.of(new WordDiff(WordDiff.Kind.SAME, version.output())));
            }
        }
        review.unread().forEach(view::addHeading);
        return confirm(view, warnings, review.hasDifferences() ? review.explanation(isPage) : NOT_AS_TESTED);
    }

    private boolean confirm(DifferenceView view, List<String> warnings, String heading) {
        warnings.stream().limit(MOST_WARNINGS).forEach(view::addHeading);
        if (warnings.size() > MOST_WARNINGS) {
            view.addHeading("… and " + (warnings.size() - MOST_WARNINGS) + " more, in the Problems panel.");
        }
        JPanel form = new JPanel(new MigLayout("insets 0, wrap", "[300:600:600, grow, fill]"));
        form.add(Widgets.label(heading));
        form.add(new JScrollPane(view), "h 100:280:280");
        return dialogs.confirm("Before You Export", form, "Export Anyway");
    }
}
