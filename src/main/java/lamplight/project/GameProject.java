package lamplight.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.GameBuilder;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.text.Origin;

/** A game that the author is working on. It belongs to the event thread. */
public final class GameProject {
    private final Property<MainFile> main;
    private final Worker analysisWorker;
    private final AnalysisScheduler scheduler;
    private final GameBuilder builder;

    GameProject(MainFile file, Supplier<TextSnapshot> texts, EventLoop loop) {
        main = new Property<>(file);
        analysisWorker = new Worker("analysis", loop);
        scheduler = new AnalysisScheduler(main::get, texts, analysisWorker, loop);
        builder = new GameBuilder(main::get, scheduler, analysisWorker);
    }

    public Property<MainFile> main() {
        return main;
    }

    public Language language() {
        return main.get().language();
    }

    public String title() {
        return main.get().origin().fileName();
    }

    public Optional<Path> location() {
        return main.get().location();
    }

    boolean isMain(Origin origin) {
        return main.get().origin().equals(origin);
    }

    /** Whether the latest analysis read a file. */
    public boolean uses(Origin origin) {
        return analysis().get().stream()
                .flatMap(analysis -> analysis.sources().stream())
                .anyMatch(source -> source.origin().equals(origin));
    }

    public Property<Optional<Analysis>> analysis() {
        return scheduler.analysis();
    }

    public AnalysisScheduler scheduler() {
        return scheduler;
    }

    public GameBuilder builder() {
        return builder;
    }

    void close() {
        analysisWorker.close();
    }
}
