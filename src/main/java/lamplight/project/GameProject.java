package lamplight.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import lamplight.files.DataFolder;
import lamplight.files.MovedFiles;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.language.play.Renaming;
import lamplight.playtest.GameState;
import lamplight.project.analysis.AnalysisScheduler;
import lamplight.project.analysis.GameBuilder;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.project.play.Exploration;
import lamplight.project.play.LiveReplay;
import lamplight.project.play.Play;
import lamplight.project.play.PlayController;
import lamplight.project.play.PlayHistory;
import lamplight.project.play.Plotting;
import lamplight.project.play.WinWatcher;
import lamplight.project.spelling.SpellingRunner;
import lamplight.project.walkthroughs.WalkthroughRunner;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Subscription;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import lamplight.text.Source;

/**
 * A game that the author is working on: its main file, the files that it uses, its analysis, its plays and its
 * walkthroughs. It belongs to the event thread.
 */
public final class GameProject {
    private final Property<MainFile> main;
    private final Supplier<TextSnapshot> texts;

    // Each game has threads of its own, so that a slow one holds up no other, and closing it ends them.
    private final Worker analysisWorker;
    private final Worker playWorker;
    private final Worker walkthroughWorker;
    private final Worker exploringWorker;
    private final Worker plottingWorker;
    private final Worker outlookWorker;
    private final Worker spellingWorker;

    private final AnalysisScheduler scheduler;
    private final GameBuilder builder;
    private final PlayHistory plays = new PlayHistory();
    private final PlayController controller;
    private final LiveReplay liveReplay;
    private final WalkthroughRunner walkthroughs;
    private final Exploration exploration;
    private final Plotting plotting;
    private final WinWatcher winWatcher;
    private final SpellingRunner spelling;
    private final Property<Optional<GameState>> state = new Property<>(Optional.empty());
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final UUID opening = UUID.randomUUID();
    private final Property<List<Rename>> unsavedRenames = new Property<>(List.of());
    private MovedFiles movedFiles = MovedFiles.NONE;

    GameProject(MainFile file, Supplier<TextSnapshot> open, DataFolder data, EventLoop loop) {
        texts = () -> open.get().with(movedFiles);
        main = new Property<>(file);
        analysisWorker = new Worker("analysis", loop);
        playWorker = new Worker("play", loop);
        walkthroughWorker = new Worker("walkthroughs", loop);
        exploringWorker = new Worker("exploring", loop);
        plottingWorker = new Worker("plotting", loop);
        outlookWorker = new Worker("outlook", loop);
        spellingWorker = new Worker("spelling", loop);
        scheduler = new AnalysisScheduler(main::get, texts, analysisWorker, loop);
        builder = new GameBuilder(main::get, scheduler, analysisWorker);
        controller = new PlayController(playWorker, plays);
        liveReplay = new LiveReplay(controller, scheduler, main::get, loop);
        walkthroughs = new WalkthroughRunner(builder, scheduler, this::walkthroughTexts, walkthroughWorker, loop);
        exploration = new Exploration(builder, exploringWorker);
        plotting =
                new Plotting(builder, scheduler.analysis(), this::walkthroughTexts, plottingWorker, walkthroughWorker);
        winWatcher =
                new WinWatcher(controller, plotting, scheduler.analysis(), this::walkthroughTexts, outlookWorker, loop);
        spelling = new SpellingRunner(main::get, scheduler, data, spellingWorker, loop);
        controller.play().onChange(() -> state.set(controller.play().get().map(Play::state)));
    }

    public Property<MainFile> main() {
        return main;
    }

    public Language language() {
        return main.get().language();
    }

    public String title() {
        return main.get().title();
    }

    public Optional<Path> location() {
        return main.get().location();
    }

    public boolean isMain(Origin origin) {
        return main.get().origin().equals(origin);
    }

    /** Whether the latest analysis read a file. */
    boolean uses(Origin origin) {
        return sources().stream().anyMatch(source -> source.origin().equals(origin));
    }

    /** Whether a source is part of this game. A stray AGI logic uses the game around it, which is no part of it. */
    public boolean contains(Origin origin) {
        return isMain(origin)
                || (uses(origin) && analysis().get().filter(this::isOfWholeGame).isPresent());
    }

    private boolean isOfWholeGame(Analysis analysis) {
        Source first = analysis.sources().get(0);
        return first.origin().equals(analysis.mainSource().origin())
                && language().mayBeMainFile(first);
    }

    private List<Source> sources() {
        return analysis().get().map(Analysis::sources).orElse(List.of());
    }

    public void listFiles(Consumer<GameFiles> then) {
        scheduler.whenCurrent(analysis -> {
            WalkthroughTexts current = walkthroughTexts();
            walkthroughWorker.attempt(() -> GameFiles.of(analysis, current), then, walkthroughs.failures()::send);
        });
    }

    /** Carries a rename, which has been made in the text, into the plays and the routes that were found. */
    public void follow(Rename rename) {
        Renaming renaming = rename.in(language());
        controller.rename(renaming);
        exploration.rename(renaming);
        plotting.rename(renaming);
    }

    /** The renames that are in its text and not yet on disk, the earliest first. */
    public Property<List<Rename>> unsavedRenames() {
        return unsavedRenames;
    }

    /** The files to which those renames give new names. */
    public MovedFiles movedFiles() {
        return movedFiles;
    }

    public void setMovedFiles(MovedFiles moved) {
        if (!moved.equals(movedFiles)) {
            movedFiles = moved;
            scheduler.invalidate();
        }
    }

    /** What tells this time that the game is open from any other. */
    public UUID opening() {
        return opening;
    }

    public WalkthroughTexts walkthroughTexts() {
        return new WalkthroughTexts(main.get(), texts.get(), Rename.in(language(), unsavedRenames.get()));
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

    public PlayHistory plays() {
        return plays;
    }

    /** It never has a play if the game runs in real time. */
    public PlayController controller() {
        return controller;
    }

    public LiveReplay liveReplay() {
        return liveReplay;
    }

    /** The state of the play, whether the game is played in turns or in real time. Absent until it runs. */
    public Property<Optional<GameState>> state() {
        return state;
    }

    public WalkthroughRunner walkthroughs() {
        return walkthroughs;
    }

    public Exploration exploration() {
        return exploration;
    }

    public Plotting plotting() {
        return plotting;
    }

    public WinWatcher winWatcher() {
        return winWatcher;
    }

    public SpellingRunner spelling() {
        return spelling;
    }

    /** For questions about a play that are too slow for the event thread. */
    public Worker playWorker() {
        return playWorker;
    }

    /** Cancels something when the game closes. */
    public void untilClosed(Subscription subscription) {
        subscriptions.add(subscription);
    }

    public boolean isClosed() {
        return analysisWorker.isClosed();
    }

    void close() {
        subscriptions.forEach(Subscription::cancel);
        List.of(
                        analysisWorker,
                        playWorker,
                        walkthroughWorker,
                        exploringWorker,
                        plottingWorker,
                        outlookWorker,
                        spellingWorker)
                .forEach(Worker::close);
    }
}
