package lamplight.project.spelling;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import lamplight.files.DataFolder;
import lamplight.language.Analysis;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.MainFile;
import lamplight.prose.SpellChecker;
import lamplight.prose.SpellingReport;
import lamplight.prose.WordList;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Keeps one game's spelling checked. It has a thread of its own and starts after the analysis, so it never delays that. */
public final class SpellingRunner {
    /** Longer than the gap between a typist's keys. */
    private static final int QUIET_MILLISECONDS = 250;

    /** {@code trouble} is why the word list could not be read. */
    private record Checked(Analysis analysis, SpellingReport report, Optional<String> trouble) {}

    private final Supplier<MainFile> main;
    private final AnalysisScheduler scheduler;
    private final DataFolder data;
    private final Worker worker;
    private final Property<Optional<SpellingReport>> report = new Property<>(Optional.empty());
    private final Property<Optional<String>> trouble = new Property<>(Optional.empty());

    // Only the worker uses these.
    private final SpellChecker checker = new SpellChecker();
    private @Nullable Checked last;

    public SpellingRunner(
            Supplier<MainFile> main, AnalysisScheduler scheduler, DataFolder data, Worker worker, EventLoop loop) {
        this.data = data;
        this.main = main;
        this.scheduler = scheduler;
        this.worker = worker;
        Delay quiet = loop.delay(QUIET_MILLISECONDS, () -> whenCurrent(checked -> {}));
        scheduler.analysis().onChange(() -> {
            if (scheduler.analysis().get().isPresent()) {
                quiet.restart();
            } else {
                forget();
            }
        });
    }

    private void forget() {
        report.set(Optional.empty());
        worker.execute(() -> last = null);
    }

    /** Runs the work with a report on the text as it stands. */
    public void whenCurrent(Consumer<SpellingReport> work) {
        ask(Function.identity(), work);
    }

    /** Asks something slow of a report on the text as it stands, in the background. */
    public <T> void ask(Function<SpellingReport, T> question, Consumer<T> answer) {
        scheduler.whenCurrent(analysis -> {
            Path file = main.get().wordList(analysis, data);
            worker.execute(() -> {
                Checked checked = check(analysis, file);
                T result = question.apply(checked.report());
                worker.deliver(() -> {
                    report.set(Optional.of(checked.report()));
                    trouble.set(checked.trouble());
                    answer.accept(result);
                });
            });
        });
    }

    /** While the list cannot be read, the last one that could be is used. */
    private Checked check(Analysis analysis, Path file) {
        Optional<String> unread = Optional.empty();
        WordList words = last == null ? WordList.EMPTY : last.report().wordList();
        try {
            words = WordList.read(file);
        } catch (UnreadableException e) {
            unread = Optional.of(e.getMessage());
        }
        SpellingReport current = last != null
                        && last.analysis().equals(analysis)
                        && last.report().wordList().equals(words)
                ? last.report()
                : checker.check(analysis, words);
        last = new Checked(analysis, current, unread);
        return last;
    }

    /** The list is read again first, because another program may have changed it. */
    public void change(UnaryOperator<WordList> change, Runnable done, Consumer<String> failed) {
        scheduler.whenCurrent(analysis -> {
            Path file = main.get().wordList(analysis, data);
            worker.perform(
                    () -> change.apply(WordList.read(file)).write(file),
                    () -> whenCurrent(checked -> done.run()),
                    failed);
        });
    }

    /** For a game that is being closed, and has no file by which it could be opened again. */
    public void discardWordList() {
        Path file = data.wordList(main.get().key());
        worker.perform(() -> Files.deleteIfExists(file), () -> {}, reason -> {});
    }

    /** The latest, which may be of an older text. */
    public Property<Optional<SpellingReport>> report() {
        return report;
    }

    /** Why the word list cannot be used, for as long as it cannot. */
    public Property<Optional<String>> trouble() {
        return trouble;
    }
}
