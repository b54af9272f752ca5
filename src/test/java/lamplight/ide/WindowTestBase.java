package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatSystemProperties;
import java.awt.IllegalComponentStateException;
import java.awt.Rectangle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JTabbedPane;
import javax.swing.PopupFactory;
import javax.swing.ToolTipManager;
import javax.swing.text.JTextComponent;
import lamplight.Main;
import lamplight.files.DataFolder;
import lamplight.files.PropertiesFile;
import lamplight.files.TextFiles;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.Editor;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.ThemeFollower;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.testing.AgiSample;
import lamplight.testing.PatientRobot;
import lamplight.testing.TestScreen;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Opens the IDE for each test, and opens, edits and plays games in it. */
@ExtendWith(TestScreen.class)
abstract class WindowTestBase extends WindowDriver {

    @TempDir
    Path folder;

    volatile Theme systemTheme = Theme.LIGHT;

    /** The addresses that the IDE has asked a browser to show. */
    final List<URI> previews = new CopyOnWriteArrayList<>();

    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void installLook() {
        System.setProperty(FlatSystemProperties.USE_SYSTEM_FILE_CHOOSER, "false");
        GuiActionRunner.execute(Theme::install);
    }

    @BeforeEach
    void openWindow() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> uncaught.add(failure));
        robot = PatientRobot.create();
        robot.settings().delayBetweenEvents(5);
        robot.settings().eventPostingDelay(5);
        start();
    }

    void start() {
        Settings settings = new Settings(PropertiesFile.read(data().settings()));
        ThemeFollower theme = new ThemeFollower(settings.theme, () -> systemTheme);
        ide = read(() -> {
            theme.apply();
            Ide started = new Ide(Main.plugins(), data(), settings, previews::add);
            theme.followUntilClosed(started.frame());
            started.show(List.of(), true);
            keepPopupsFromTakingTheFocus();
            return started;
        });
        window = new FrameFixture(robot, ide.frame());
        await("the window", ide.frame()::isShowing);
        robot.waitForIdle();
    }

    /** Cacio gives the keyboard to any window that appears, even a menu's or a tooltip's, as no real desktop does. */
    private static void keepPopupsFromTakingTheFocus() {
        PopupFactory.setSharedInstance(new PopupFactory());
        ToolTipManager.sharedInstance().setEnabled(false);
    }

    void stop() throws InterruptedException {
        GuiActionRunner.execute(ide::close);
        ide.awaitClose();
    }

    /** Quits as an author does, with nothing unsaved, and starts again. */
    void relaunch() throws InterruptedException {
        press("menu Q");
        awaitOffThread("the window to close", () -> !read(ide.frame()::isDisplayable));
        ide.awaitClose();
        start();
    }

    /** Starts again with some lines in the settings. */
    void restartWith(String settings) throws InterruptedException, IOException {
        stop();
        Files.createDirectories(data().root());
        Files.writeString(data().settings(), settings);
        start();
    }

    void resize(int width, int height) {
        robot.waitForIdle();
        GuiActionRunner.execute(() -> {
            ide.frame().setSize(width, height);
            ide.frame().validate();
        });
        robot.waitForIdle();
    }

    /** Waits for the caret to be on a line that holds some text. */
    void awaitCaretOn(String words) {
        await("the caret on " + words, () -> {
            CodeArea area = editor().targetCastedTo(CodeArea.class);
            return Widgets.textOfLine(area, area.getCaretLineNumber()).contains(words);
        });
    }

    @AfterEach
    void closeWindow() throws InterruptedException {
        try {
            stop();
        } finally {
            robot.cleanUp();
        }
        assertThat(uncaught).isEmpty();
    }

    DataFolder data() {
        return new DataFolder(folder.resolve("data"));
    }

    Path open(String name, String text) throws IOException {
        return open(Files.writeString(folder.resolve(name), text));
    }

    Path open(Path file) {
        GuiActionRunner.execute(() -> ide.open(List.of(file)));
        String stem = TextFiles.originOf(file).stem();
        await("the file to open", () -> ide.frame().getTitle().startsWith(stem));
        return file;
    }

    Path openAgiSample() throws IOException {
        return open(AgiSample.copyInto(folder));
    }

    /** Clicks a tab, by its file's name. */
    void tab(String name) {
        window.tabbedPane("Open files").selectTab(Pattern.compile(Pattern.quote(name) + "( •)?"));
        awaitTab(name);
    }

    void awaitTab(String name) {
        await("the tab of " + name, () -> ide.frame().getTitle().startsWith(name));
    }

    /** What the tab of a file holds, whether or not it is in front. */
    String textOf(String name) {
        JTabbedPane tabs = window.tabbedPane("Open files").target();
        return read(() -> IntStream.range(0, tabs.getTabCount())
                .mapToObj(index -> (Editor) tabs.getComponentAt(index))
                .filter(editor -> editor.document().title().equals(name))
                .map(editor -> editor.document().text())
                .findFirst()
                .orElse(""));
    }

    void awaitTextOf(String name, String words) {
        awaitOffThread(name + " to hold " + words, () -> textOf(name).contains(words));
    }

    void awaitFile(Path file, String words) {
        awaitOffThread(file + " to hold " + words, () -> {
            try {
                return Files.readString(file).contains(words);
            } catch (IOException notYet) {
                return false;
            }
        });
    }

    /** Replaces the first place where some text stands in one edit, so that no panel shows a half-typed result. */
    void replaceText(String text, String replacement) {
        JTextComponent area = editor().focus().target();
        GuiActionRunner.execute(() -> {
            int start = area.getText().indexOf(text);
            area.select(start, start + text.length());
            area.replaceSelection(replacement);
        });
    }

    void saveWalkthrough(String name) {
        window.button("Save Walkthrough…").click();
        enter(name);
        awaitText("Status message", "." + name + ".walkthrough");
    }

    JTextComponentFixture editor() {
        return window.textBox("Editor");
    }

    /** Puts the caret just after the first place where some text stands. */
    void caretAfter(String text) {
        JTextComponent area = editor().focus().target();
        GuiActionRunner.execute(() -> area.setCaretPosition(area.getText().indexOf(text) + text.length()));
    }

    void run() {
        window.button("Run").click();
        awaitShowing("Transcript");
    }

    void command(String... commands) {
        for (String command : commands) {
            window.textBox("Command").focus();
            type(command + "\n");
        }
    }

    /** Presses a game's buttons, each as soon as it is on offer. */
    void choose(String... commands) {
        for (String command : commands) {
            awaitOffThread("a click on " + command, () -> clickIfStillShown(command));
        }
    }

    /** A change of size, which may still be on its way, makes the buttons afresh. */
    private boolean clickIfStillShown(String command) {
        awaitShowing(command);
        JButton button = window.button(command).target();
        GuiActionRunner.execute(() -> button.scrollRectToVisible(new Rectangle(button.getSize())));
        try {
            robot.click(button);
        } catch (IllegalComponentStateException replaced) {
            return false;
        }
        await("the game to answer", () -> !button.isShowing());
        return true;
    }

    void awaitSelection(String text) {
        await(text + " to be selected", () -> text.equals(editor().target().getSelectedText()));
    }
}
