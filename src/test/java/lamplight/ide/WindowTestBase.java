package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.SystemInfo;
import com.github.caciocavallosilano.cacio.ctc.junit.CacioTest;
import java.awt.Component;
import java.awt.IllegalComponentStateException;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.PopupFactory;
import javax.swing.SwingUtilities;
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
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.testing.AgiSample;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens the IDE on a virtual screen for each test, and works it as an author would. */
@CacioTest
abstract class WindowTestBase {
    private static final long TIMEOUT_MILLISECONDS = Long.getLong("patience", 30_000);

    @TempDir
    Path folder;

    Robot robot;
    Ide ide;
    FrameFixture window;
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
        robot = BasicRobot.robotWithNewAwtHierarchy();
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

    Component find(String componentName) {
        awaitShowing(componentName);
        return robot.finder().findByName(componentName, true);
    }

    void awaitHidden(String componentName) {
        awaitOffThread(componentName + " to go", () -> !isShowing(componentName));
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

    /** Picks something in the box that floats over the window. */
    void pick(String words) {
        awaitFocus("Search");
        type(words + "\n");
    }

    void clickRow(String listName, String words) {
        awaitRow(listName, words);
        List<String> rows = rows(listName);
        int index = IntStream.range(0, rows.size())
                .filter(each -> rows.get(each).contains(words))
                .findFirst()
                .orElseThrow();
        JComponent list = (JComponent) robot.finder().findByName(listName, true);
        Rectangle cell = read(() -> {
            Rectangle bounds = list instanceof JTree tree
                    ? tree.getRowBounds(index)
                    : ((JList<?>) list).getCellBounds(index, index);
            list.scrollRectToVisible(bounds);
            return bounds;
        });
        robot.click(list, new Point(list.getWidth() / 2, (int) cell.getCenterY()));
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

    void type(String text) {
        robot.enterText(text);
    }

    /** Presses keys written as for {@link Command#keyStroke}. */
    void press(String keys) {
        KeyStroke stroke = Command.keyStroke(keys);
        if ((stroke.getModifiers() & InputEvent.ALT_DOWN_MASK) != 0) {
            postToFocusOwner(stroke);
            return;
        }
        int[] held = Map.of(
                        InputEvent.CTRL_DOWN_MASK, KeyEvent.VK_CONTROL,
                        InputEvent.META_DOWN_MASK, KeyEvent.VK_META,
                        InputEvent.SHIFT_DOWN_MASK, KeyEvent.VK_SHIFT)
                .entrySet()
                .stream()
                .filter(modifier -> (stroke.getModifiers() & modifier.getKey()) != 0)
                .mapToInt(Map.Entry::getValue)
                .toArray();
        Arrays.stream(held).forEach(robot::pressKey);
        robot.pressKey(stroke.getKeyCode());
        robot.releaseKey(stroke.getKeyCode());
        Arrays.stream(held).forEach(robot::releaseKey);
        robot.waitForIdle();
    }

    /** The virtual screen's keyboard has no Alt, so such a key joins the others in the event queue. */
    private void postToFocusOwner(KeyStroke stroke) {
        robot.waitForIdle();
        Component owner = read(KeyboardFocusManager.getCurrentKeyboardFocusManager()::getFocusOwner);
        for (int kind : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
            Toolkit.getDefaultToolkit()
                    .getSystemEventQueue()
                    .postEvent(new KeyEvent(
                            owner,
                            kind,
                            System.currentTimeMillis(),
                            stroke.getModifiers(),
                            stroke.getKeyCode(),
                            KeyEvent.CHAR_UNDEFINED));
        }
        robot.waitForIdle();
    }

    /** On the virtual screen, the robot waits for seconds at each submenu, so an item in one is pressed directly. */
    void menu(String title) {
        JMenuItem item = window.menuItem(title).target();
        if (read(() -> ((JMenu) ((JPopupMenu) item.getParent()).getInvoker()).isTopLevelMenu())) {
            window.menuItem(title).click();
        } else {
            SwingUtilities.invokeLater(() -> {
                ((Menus) ide.frame().getJMenuBar()).refresh();
                item.doClick(0);
            });
            robot.waitForIdle();
        }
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

    /** Clicks some words in a text, with or without the key that makes a click a jump. */
    void clickText(String componentName, String words, boolean jump) {
        JTextComponent text = window.textBox(componentName).target();
        Rectangle bounds = read(() -> {
            Rectangle found = text.modelToView2D(text.getDocument()
                                    .getText(0, text.getDocument().getLength())
                                    .indexOf(words)
                            + 1)
                    .getBounds();
            text.scrollRectToVisible(found);
            return found;
        });
        int key = SystemInfo.isMacOS ? KeyEvent.VK_META : KeyEvent.VK_CONTROL;
        Runnable click = () -> robot.click(text, new Point(bounds.x + 1, (int) bounds.getCenterY()));
        if (jump) {
            robot.pressKeyWhileRunning(key, click);
        } else {
            click.run();
        }
    }

    /** Answers a dialog that asks for a line of text. */
    void enter(String text) {
        JTextComponent field = dialog().textBox().target();
        await("the dialog's field to have the focus", field::isFocusOwner);
        type(text + "\n");
    }

    void awaitSelection(String text) {
        await(text + " to be selected", () -> text.equals(editor().target().getSelectedText()));
    }

    void awaitFocus(String componentName) {
        await(
                componentName + " to have the focus",
                () -> componentName.equals(Optional.ofNullable(KeyboardFocusManager.getCurrentKeyboardFocusManager()
                                .getFocusOwner())
                        .map(Component::getName)
                        .orElse("")));
    }

    void chooseFile(Path file) {
        JFileChooserFixture chooser = JFileChooserFinder.findFileChooser().using(robot);
        SwingUtilities.invokeLater(() -> {
            chooser.target().setSelectedFile(file.toFile());
            chooser.target().setSelectedFiles(new File[] {file.toFile()});
            chooser.target().approveSelection();
        });
        robot.waitForIdle();
    }

    /** The same for a file that exists, which the chooser asks about. */
    void chooseFileToReplace(Path file) {
        chooseFile(file);
        JOptionPaneFixture question = dialog();
        question.yesButton().click();
        await("the question to close", () -> !question.target().isShowing());
    }

    JOptionPaneFixture dialog() {
        return JOptionPaneFinder.findOptionPane()
                .withTimeout(TIMEOUT_MILLISECONDS)
                .using(robot);
    }

    /** Answers the dialog that appears, and returns its message. */
    String answer(String button) {
        JOptionPaneFixture dialog = dialog();
        String message = dialog.textBox("Message").text();
        dialog.buttonWithText(button).click();
        await("the dialog to close", () -> !dialog.target().isShowing());
        return message;
    }

    /** The words of each row of a list or a tree, as a screen reader has them. */
    List<String> rows(String listName) {
        Collection<Component> lists = robot.finder()
                .findAll(each -> (each instanceof JList || each instanceof JTree) && listName.equals(each.getName()));
        return read(() -> lists.stream()
                .flatMap(list ->
                        list instanceof JList<?> flat ? rowsOf(flat).stream() : rowsUnder(list.getAccessibleContext()))
                .toList());
    }

    private static Stream<String> rowsUnder(AccessibleContext parent) {
        return IntStream.range(0, parent.getAccessibleChildrenCount())
                .mapToObj(index -> parent.getAccessibleChild(index).getAccessibleContext())
                .flatMap(row -> Stream.concat(
                        Stream.of(row.getAccessibleName()),
                        row.getAccessibleStateSet().contains(AccessibleState.EXPANDED)
                                ? rowsUnder(row)
                                : Stream.empty()));
    }

    private static <T> List<String> rowsOf(JList<T> list) {
        return IntStream.range(0, list.getModel().getSize())
                .mapToObj(i -> list.getCellRenderer()
                        .getListCellRendererComponent(list, list.getModel().getElementAt(i), i, false, false))
                .map(cell -> cell.getAccessibleContext().getAccessibleName())
                .toList();
    }

    void awaitRow(String listName, String words) {
        awaitOffThread("a row with " + words, () -> rows(listName).stream().anyMatch(row -> row.contains(words)));
    }

    void awaitText(String componentName, String words) {
        await(
                componentName + " to show " + words,
                () -> !robot.finder()
                        .findAll(each -> componentName.equals(each.getName())
                                && each.isShowing()
                                && (each instanceof JLabel label ? label.getText() : ((JTextComponent) each).getText())
                                        .contains(words))
                        .isEmpty());
    }

    void awaitShowing(String componentName) {
        awaitOffThread(componentName + " to show", () -> isShowing(componentName));
    }

    boolean isShowing(String componentName) {
        return !robot.finder()
                .findAll(each -> componentName.equals(each.getName()) && each.isShowing())
                .isEmpty();
    }

    /** Waits for something that is read on the event thread. */
    void await(String what, Callable<Boolean> condition) {
        awaitOffThread(what, () -> read(condition));
    }

    void awaitOffThread(String what, BooleanSupplier condition) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return condition.getAsBoolean();
                    }
                },
                TIMEOUT_MILLISECONDS);
    }

    static <T> T read(Callable<T> query) {
        return GuiActionRunner.execute(query);
    }
}
