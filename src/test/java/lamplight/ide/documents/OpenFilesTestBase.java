package lamplight.ide.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import lamplight.files.DataFolder;
import lamplight.files.RecoveryStore;
import lamplight.ide.workspace.OpenDocument;
import lamplight.project.saving.AfterSaving;
import lamplight.testing.CommandLineRun;
import lamplight.testing.TestScreen;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Starts the window's handling of files for each test, with a folder for games. */
@ExtendWith(TestScreen.class)
abstract class OpenFilesTestBase {
    @TempDir
    Path folder;

    final ScriptedAuthor author = new ScriptedAuthor();
    OpenFiles ide;
    Path home;

    @BeforeEach
    void start() {
        home = folder.resolve("home");
        ide = OpenFiles.start(new DataFolder(folder.resolve("data")), author);
    }

    @AfterEach
    void stop() {
        ide.crash();
    }

    void crashAndRecover() {
        ide.crash();
        start();
        for (RecoveryStore.Found found : new RecoveryStore(new DataFolder(folder.resolve("data"))).all()) {
            ide.run(() -> ide.recoverer.recover(found.copy()));
        }
    }

    void save(OpenDocument tab) {
        ide.run(() -> ide.saver.save(tab, AfterSaving.NOTHING));
    }

    void saveAs(OpenDocument tab, Path target) {
        author.target = Optional.of(target);
        ide.run(() -> ide.saver.saveAs(tab, AfterSaving.NOTHING));
    }

    void append(OpenDocument tab, String text) {
        ide.run(() -> tab.replaceText(tab.text() + text));
    }

    void lookAtTheDisk() {
        ide.run(() -> ide.outsideChanges.look(() -> {}));
    }

    static void assertPasses(Path game, int walkthroughs) {
        assertThat(CommandLineRun.of("", "test", game).out()).endsWith(walkthroughs + " passed, 0 failed\n");
    }
}
