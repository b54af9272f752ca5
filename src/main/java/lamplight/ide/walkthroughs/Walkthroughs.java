package lamplight.ide.walkthroughs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.Timer;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.project.GameProject;
import lamplight.project.play.PlayController;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;

/** Saves, runs and accepts the active game's walkthroughs. */
public final class Walkthroughs {
    private static final Dialogs.FileType COMMAND_LISTS = new Dialogs.FileType(
            "Walkthroughs and lists of commands", List.of(WalkthroughFiles.EXTENSION, "txt", "solution", "in"));
    private static final int QUIET_MILLISECONDS = 600;

    private final PlayController controller;
    private final DocumentSaver saver;

    private final Worker disk;
    private final Worker tester;
    private final Workspace workspace;
    private final EditorTabs editors;
    private final StatusMessages status;
    private final Dialogs dialogs;
    private final AtomicInteger runs = new AtomicInteger();
    private final Property<Optional<Results>> results = new Property<>(Optional.empty());
    private final Property<Boolean> showsUnreached = new Property<>(false);
    private final Property<Boolean> watched = new Property<>(false);

    public Walkthroughs(
            PlayController controller,
            DocumentSaver saver,
            Worker disk,
            Worker tester,
            Workspace workspace,
            EditorTabs editors,
            StatusMessages status,
            Dialogs dialogs) {
        this.controller = controller;
        this.saver = saver;

        this.disk = disk;
        this.tester = tester;
        this.workspace = workspace;
        this.editors = editors;
        this.status = status;
        this.dialogs = dialogs;
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::keepUp);
        workspace.activeAnalysis().onChange(quiet::restart);
        workspace.active().onChange(() -> {
            results.set(Optional.empty());
            keepUp();
        });
        watched.onChange(this::keepUp);
        showsUnreached.onChange(this::keepUp);
        showsUnreached.onChange(this::markUnreached);
        results.onChange(this::markUnreached);
    }

    /** Runs them again while somebody is looking at the outcome. A game that cannot run keeps its last results. */
    private void keepUp() {
        if (watched.get() || showsUnreached.get()) {
            workspace
                    .activeGame()
                    .get()
                    .ifPresent(project -> project.scheduler().whenCurrent(analysis -> {
                        if (analysis.obstacle().isEmpty()) {
                            runAll(project);
                        }
                    }));
        }
    }

    private void markUnreached() {
        editors.unreached()
                .set(results.get()
                        .filter(shown -> showsUnreached.get())
                        .map(Results::unreached)
                        .orElse(List.of()));
    }

    public void runAll(GameProject project) {
        int run = runs.incrementAndGet();
        BooleanSupplier cancelled = () -> runs.get() != run;
        project.builder()
                .build(built -> project.location().ifPresent(file -> {
                    if (built.game() instanceof TurnBasedGame game) {
                        tester.attempt(
                                () -> Results.run(project, file, game, project.language(), cancelled),
                                outcome -> {
                                    if (!cancelled.getAsBoolean()
                                            && workspace.activeGame().get().equals(Optional.of(project))) {
                                        results.set(Optional.of(outcome));
                                    }
                                },
                                status::say);
                    }
                }));
    }

    public void savePlay() {
        controller
                .play()
                .get()
                .ifPresent(play -> workspace
                        .games()
                        .find(play.built().main())
                        .ifPresent(project -> save(project, play.timeline())));
    }

    /** It is named after where the play has got to. A game without a file gets one first, for it to lie beside. */
    public void save(GameProject project, Timeline timeline) {
        Optional<Path> game = project.location();
        if (game.isEmpty()) {
            workspace
                    .find(project.main().get().origin())
                    .ifPresent(main -> saver.saveAs(main, () -> save(project, timeline)));
            return;
        }
        String name = timeline.isOver() ? "ending" : "to-" + timeline.place();
        disk.attempt(
                () -> WalkthroughFiles.named(
                        game.get(), WalkthroughFiles.unusedName(name, WalkthroughFiles.of(game.get()))),
                file -> write(file, () -> Walkthrough.of(project.language(), timeline)),
                status::say);
    }

    void accept(Results all, Results.Result result) {
        GameProject project = all.project();
        result.verdict().ifPresent(verdict -> write(result.file(), () -> verdict.accepted(project.language())));
    }

    private void write(Path file, Supplier<Walkthrough> walkthrough) {
        disk.attempt(
                () -> WalkthroughFiles.write(file, WalkthroughFormat.write(walkthrough.get())),
                stored -> {
                    status.say("Saved " + file.getFileName());
                    keepUp();
                },
                status::say);
    }

    /** Opens the first turn that changed, or else the last. */
    void open(Results all, Verdict verdict) {
        int turn = verdict.differences().stream()
                .findFirst()
                .map(Verdict.Difference::turn)
                .orElse(Integer.MAX_VALUE);
        controller.open(
                all.project().builder(),
                verdict.walkthrough().seed(),
                verdict.walkthrough().steps(),
                turn);
    }

    /** Plays a file's commands. A list goes on from where the game stands, and a walkthrough starts afresh. */
    public void playIn(GameProject project) {
        for (Path file : dialogs.chooseFilesToOpen("Play Commands", COMMAND_LISTS, project.location())) {
            disk.attempt(
                    () -> WalkthroughFormat.read(TextFiles.readSource(file)),
                    walkthrough -> playIn(project, walkthrough),
                    why -> dialogs.error("Cannot Play the File", why));
        }
    }

    private void playIn(GameProject project, Walkthrough walkthrough) {

        if (walkthrough.language().isEmpty()
                && controller
                        .play()
                        .get()
                        .filter(play ->
                                play.built().main().equals(project.main().get()))
                        .isPresent()) {
            controller.playIn(walkthrough.steps());
        } else {
            controller.open(project.builder(), walkthrough.seed(), walkthrough.steps(), Integer.MAX_VALUE);
        }
    }

    Property<Optional<Results>> results() {
        return results;
    }

    Property<Boolean> watched() {
        return watched;
    }

    public Property<Boolean> showsUnreached() {
        return showsUnreached;
    }
}
