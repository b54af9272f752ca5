package lamplight.ide.documents;

import com.formdev.flatlaf.FlatLaf;
import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.UIManager;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.files.NearbyGames;
import lamplight.files.RecoveryStore;
import lamplight.files.TextFiles;
import lamplight.files.VersionStore;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.rename.Renamer;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.SwingEventLoop;
import lamplight.ide.ui.Theme;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;
import lamplight.language.Occurrence;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.PlayPersistence;
import lamplight.project.Rename;
import lamplight.project.saving.GameSaver;
import lamplight.project.saving.OutsideChanges;
import lamplight.project.saving.SaveQuestions;
import lamplight.project.saving.UnsavedRenames;
import lamplight.tasks.Delay;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.testing.PatientRobot;
import lamplight.text.Span;
import org.assertj.swing.edt.GuiActionRunnable;
import org.assertj.swing.edt.GuiActionRunner;

/** All that opens, edits and saves files in the window, without the window. A test answers its questions. */
final class OpenFiles {
    private final AtomicInteger posts = new AtomicInteger();
    private final EventLoop loop = new EventLoop() {
        private final EventLoop swing = new SwingEventLoop();

        @Override
        public void post(Runnable work) {
            posts.incrementAndGet();
            swing.post(work);
        }

        @Override
        public Delay delay(int milliseconds, Runnable work) {
            return swing.delay(milliseconds, work);
        }
    };
    private final Worker disk = new Worker("disk", loop);
    private final JFrame frame = new JFrame();
    private final RecoveryWriter recovery;
    private final PlayPersistence plays;

    final List<Span> unfollowed = new ArrayList<>();
    final Workspace workspace;
    final EditorTabs editors;
    final DocumentOpener opener;
    final GameSaver saver;
    final DocumentCloser closer;
    final Renamer renamer;
    final Recoverer recoverer;
    final OutsideChanges outsideChanges;

    private OpenFiles(DataFolder data, SaveQuestions questions) {
        FocusTracker focus = new FocusTracker(frame);
        StatusMessages status = new StatusMessages();
        status.showWith(questions::tell);
        Languages languages = Main.languages();
        workspace = new Workspace(new OpenGames(loop, data));
        UnsavedRenames renames = new UnsavedRenames(workspace.games(), disk, status::say);
        saver = new GameSaver(workspace.games(), renames, languages, data, disk, questions);
        closer = new DocumentCloser(workspace, saver);
        editors = new EditorTabs(
                workspace, focus, closer::close, new Property<>(new Font(Font.MONOSPACED, Font.PLAIN, 12)));
        opener = new DocumentOpener(workspace, languages, disk, new Dialogs(focus));
        renamer = new Renamer(workspace, editors, opener, renames, new NearbyGames(languages), disk, status);
        recovery = new RecoveryWriter(workspace, renames, new RecoveryStore(data), disk, status);
        recoverer = new Recoverer(recovery, renames, editors, opener, languages);
        outsideChanges = new OutsideChanges(workspace.games(), renames, new VersionStore(data), disk, questions);
        plays = new PlayPersistence(workspace.games(), data, disk, loop, status::say);
        focus.close();
    }

    static OpenFiles start(DataFolder data, SaveQuestions questions) {
        return GuiActionRunner.execute(() -> {
            if (!(UIManager.getLookAndFeel() instanceof FlatLaf)) {
                Theme.install();
                Theme.LIGHT.apply();
            }
            return new OpenFiles(data, questions);
        });
    }

    /** Does something on the event thread, and waits for all that follows from it. */
    void run(GuiActionRunnable work) {
        GuiActionRunner.execute(work);
        int before;
        do {
            before = posts.get();
            for (GameProject game : GuiActionRunner.execute(workspace.games()::all)) {
                await(done -> {
                    game.untilClosed(done::run);
                    if (game.isClosed()) {
                        done.run();
                    }
                    game.scheduler().whenCurrent(analysis -> done.run());
                });
            }
            await(disk::afterEarlierTasks);
        } while (posts.get() > before + 1);
    }

    private static void await(Consumer<Runnable> start) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        GuiActionRunner.execute(() -> start.accept(() -> done.complete(null)));
        done.orTimeout(PatientRobot.TIMEOUT_MILLISECONDS, TimeUnit.MILLISECONDS).join();
    }

    List<OpenDocument> tabs() {
        return GuiActionRunner.execute(workspace::documents);
    }

    Optional<OpenDocument> tabOf(Path file) {
        return GuiActionRunner.execute(() -> workspace.find(TextFiles.originOf(file)));
    }

    OpenDocument open(Path file) {
        run(() -> opener.open(file));
        return tabOf(file).orElseThrow();
    }

    void rename(OpenDocument from, String name, String newName) {
        run(() -> from.analysis().get().orElseThrow().occurrences().stream()
                .map(Occurrence::symbol)
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .ifPresent(symbol -> renamer.rename(from, new Rename(symbol, newName), this::agreeTo)));
    }

    private boolean agreeTo(Rename.Changes changes) {
        unfollowed.addAll(changes.unfollowed());
        return true;
    }

    void step(OpenDocument tab, Renamer.Direction direction) {
        run(() -> renamer.step(editors.editorOf(tab).orElseThrow(), direction));
    }

    /** Ends as a crash does, a second after the last key. */
    void crash() {
        run(() -> {
            recovery.flush();
            plays.flush();
        });
        GuiActionRunner.execute(() -> {
            workspace.games().closeAll();
            disk.close();
            frame.dispose();
        });
    }

    /** Ends as Quit does, once its questions are answered. */
    void quit() {
        run(recovery::discardAll);
        crash();
    }
}
