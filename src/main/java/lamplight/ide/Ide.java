package lamplight.ide;

import java.awt.Desktop;
import java.awt.desktop.QuitResponse;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javax.swing.JFrame;
import javax.swing.Timer;
import lamplight.files.DataFolder;
import lamplight.ide.play.Plugin;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Browser;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.project.saving.AfterSaving;
import lamplight.tasks.Worker;

/** The life of the window: it comes back as it was left, takes files, and stores everything as it closes. */
public final class Ide {
    /** How long a slow disk, or many tabs, may keep the window from appearing. */
    private static final int PATIENCE_MILLISECONDS = 700;

    private final Timer showAnyway = Widgets.delayed(PATIENCE_MILLISECONDS, this::showFrame);
    private final DataFolder data;
    private final Settings settings;
    private final WindowParts window;
    private final CountDownLatch closed = new CountDownLatch(1);

    public Ide(List<Plugin> plugins, DataFolder data, Settings settings, Browser browser) {
        this.data = data;
        this.settings = settings;
        window = new WindowParts(plugins, data, settings, browser);
        new WindowAssembly(window, () -> quit(AfterSaving.NOTHING)).assemble(plugins);
    }

    /**
     * Shows the window once its files are open, so that it is laid out and painted only once. Only the first window
     * takes up where the last one left off, or two would share its work.
     */
    public void show(List<Path> wanted, boolean isFirstWindow) {
        if (isFirstWindow) {
            window.tabRestorer.reopen(settings, () -> openFirst(wanted, window.recoveryOffer::offerAny));
        } else {
            openFirst(wanted, () -> {});
        }
        showAnyway.start();
    }

    private void openFirst(List<Path> wanted, Runnable then) {
        open(wanted);
        window.disk.afterEarlierTasks(() -> {
            window.isStarting.set(false);
            showAnyway.stop();
            showFrame();
            window.previewWorker.compute(
                    Icons::windowImages, images -> window.focus.frames().forEach(each -> each.setIconImages(images)));
            then.run();
        });
    }

    private void showFrame() {
        if (!frame().isVisible()) {
            frame().setVisible(true);
            window.editors.focusEditor();
        }
    }

    public void open(List<Path> wanted) {
        wanted.forEach(window.opener::open);
    }

    /** Takes files from another launch, or from the desktop. */
    void receive(List<Path> wanted) {
        frame().setExtendedState(frame().getExtendedState() & ~JFrame.ICONIFIED);
        frame().toFront();
        open(wanted);
    }

    /** A Mac sends files and its application menu's commands as events. */
    void joinDesktop() {
        Desktop desktop = Desktop.getDesktop();
        desktop.setOpenFileHandler(
                event -> receive(event.getFiles().stream().map(File::toPath).toList()));
        desktop.setAboutHandler(event -> window.help.about.run());
        desktop.setPreferencesHandler(event -> window.showSettings());
        desktop.setQuitHandler((event, response) -> answerQuitRequest(response));
        settings.theme.onChange(
                () -> window.status.say("The title bar takes the new theme when Lamplight next starts."));
    }

    /** A Mac that is logging out or restarting waits for the answer, and a refusal calls that off. */
    void answerQuitRequest(QuitResponse response) {
        quit(new AfterSaving(
                () -> new Thread(() -> agreeOnceStored(response), "lamplight-quit").start(), response::cancelQuit));
    }

    private void agreeOnceStored(QuitResponse response) {
        try {
            awaitClose();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        response.performQuit();
    }

    public Thread.UncaughtExceptionHandler newErrorHandler() {
        return new UnexpectedErrorHandler(
                window.recoveryWorker, window.workspace, window.dialogs, data, window.recovery);
    }

    public JFrame frame() {
        return window.frame;
    }

    private void quit(AfterSaving then) {
        window.closer.askToSaveAll(then.precededBy(() -> {
            // Nothing is left of such a text, so its plays go too.
            window.workspace.documents().stream()
                    .filter(document ->
                            document.location().isEmpty() && document.modified().get())
                    .forEach(window.workspace::remove);
            window.recovery.discardAll();
            close();
            then.proceed().run();
        }));
    }

    /** Closes without asking. Unsaved text is left to be recovered. */
    public void close() {
        showAnyway.stop();
        storeAndStop();
        window.previews.stop();
        window.focus.close();
        frame().dispose();
        closed.countDown();
    }

    private void storeAndStop() {
        window.recovery.flush();
        window.settingsWriter.flush();
        window.tabRestorer.flush();
        window.plays.flush();
        window.workspace.games().closeAll();
        List.of(window.disk, window.recoveryWorker, window.queryWorker, window.previewWorker, window.mapper)
                .forEach(Worker::close);
    }

    /** A thread that stores the last keys typed, when the system ends the program. */
    public Thread newShutdownHook() {
        return new ShutdownHook(this::storeAndStop, List.of(window.recoveryWorker, window.disk)).thread();
    }

    /** Waits until the window has closed and its last files are written. */
    public void awaitClose() throws InterruptedException {
        closed.await();
        window.disk.awaitEnd();
        window.recoveryWorker.awaitEnd();
    }
}
