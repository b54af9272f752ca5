package lamplight.ide.walkthroughs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.Timer;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.Shell;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.play.PlayController;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;

/** Saves, runs and accepts the active game's walkthroughs. */
public final class Walkthroughs {
    private static final Dialogs.FileType COMMAND_LISTS = new Dialogs.FileType(
            "Walkthroughs and lists of commands", List.of(WalkthroughFiles.EXTENSION, "txt", "solution", "in"));
    private static final int QUIET_MILLISECONDS = 600;

    private final PlayController controller;
    private final DocumentSaver saver;
    private final Shell shell;
    private final AtomicInteger runs = new AtomicInteger();
    private final Property<Optional<Results>> results = new Property<>(Optional.empty());
    private final Property<Boolean> showsUnreached = new Property<>(false);
    private final Property<Boolean> watched = new Property<>(false);

    public Walkthroughs(PlayController controller, DocumentSaver saver, Shell shell) {
        this.controller = controller;
        this.saver = saver;
        this.shell = shell;
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::keepUp);
        shell.scheduler().analysed().listen(document -> quiet.restart());
        shell.workspace().active().onChange(() -> {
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
            shell.workspace()
                    .active()
                    .get()
                    .ifPresent(document -> shell.scheduler().whenCurrent(document, analysis -> {
                        if (analysis.obstacle().isEmpty()) {
                            runAll(document);
                        }
                    }));
        }
    }

    private void markUnreached() {
        shell.editors()
                .unreached()
                .set(results.get()
                        .filter(shown -> showsUnreached.get())
                        .map(Results::unreached)
                        .orElse(List.of()));
    }

    public void runAll(OpenDocument document) {
        int run = runs.incrementAndGet();
        BooleanSupplier cancelled = () -> runs.get() != run;
        shell.builder()
                .build(
                        document,
                        built -> built.document().location().ifPresent(file -> {
                            if (built.game() instanceof TurnBasedGame game) {
                                shell.workers()
                                        .tester()
                                        .attempt(
                                                () -> Results.run(built, file, game, document.language(), cancelled),
                                                outcome -> {
                                                    if (!cancelled.getAsBoolean()
                                                            && shell.workspace().isActive(document)) {
                                                        results.set(Optional.of(outcome));
                                                    }
                                                },
                                                shell.status()::say);
                            }
                        }));
    }

    public void savePlay() {
        controller.play().get().ifPresent(play -> save(play.built().document(), play.timeline()));
    }

    /** It is named after where the play has got to. A game without a file gets one first, for it to lie beside. */
    public void save(OpenDocument document, Timeline timeline) {
        Optional<Path> game = document.location();
        if (game.isEmpty()) {
            saver.saveAs(document, () -> save(document, timeline));
            return;
        }
        String name = timeline.isOver() ? "ending" : "to-" + timeline.place();
        shell.workers()
                .disk()
                .compute(
                        () -> WalkthroughFiles.unused(game.get(), name),
                        file -> write(file, () -> Walkthrough.of(document.language(), timeline)));
    }

    void accept(Results all, Results.Result result) {
        OpenDocument document = all.built().document();
        result.verdict().ifPresent(verdict -> write(result.file(), () -> verdict.accepted(document.language())));
    }

    private void write(Path file, Supplier<Walkthrough> walkthrough) {
        shell.write(file, () -> WalkthroughFormat.write(walkthrough.get()).getBytes(UTF_8), () -> {
            shell.status().say("Saved " + file.getFileName());
            keepUp();
        });
    }

    /** Opens the first turn that changed, or else the last. */
    void open(Results all, Verdict verdict) {
        int turn = verdict.difference().map(Verdict.Difference::turn).orElse(Integer.MAX_VALUE);
        controller.open(
                all.built().document(),
                verdict.walkthrough().seed(),
                verdict.walkthrough().steps(),
                turn);
    }

    /** Plays a file's commands. A list goes on from where the game stands, and a walkthrough starts afresh. */
    public void playIn(OpenDocument document) {
        for (Path file : shell.dialogs().chooseFilesToOpen("Play Commands", COMMAND_LISTS, document.location())) {
            shell.workers()
                    .disk()
                    .attempt(
                            () -> WalkthroughFormat.read(TextFiles.readSource(file)),
                            walkthrough -> playIn(document, walkthrough),
                            why -> shell.dialogs().error("Cannot Play the File", why));
        }
    }

    private void playIn(OpenDocument document, Walkthrough walkthrough) {
        OpenDocument root = shell.scheduler().rootOf(document);
        if (walkthrough.language().isEmpty()
                && controller
                        .play()
                        .get()
                        .filter(play -> play.built().document().equals(root))
                        .isPresent()) {
            controller.playIn(walkthrough.steps());
        } else {
            controller.open(document, walkthrough.seed(), walkthrough.steps(), Integer.MAX_VALUE);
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
