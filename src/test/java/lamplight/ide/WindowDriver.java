package lamplight.ide;

import com.formdev.flatlaf.util.SystemInfo;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleState;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import lamplight.testing.PatientRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.exception.ComponentLookupException;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;

/** Finds, works and waits for the parts of a window, by their names. */
abstract class WindowDriver {
    static final long TIMEOUT_MILLISECONDS = PatientRobot.TIMEOUT_MILLISECONDS;

    Robot robot;
    Ide ide;
    FrameFixture window;

    Component find(String componentName) {
        return robot.finder().findByName(componentName, true);
    }

    void awaitHidden(String componentName) {
        awaitOffThread(componentName + " to go", () -> !isShowing(componentName));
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

    /** Waits for assertions about what is on show to hold. */
    static void eventually(Runnable assertions) {
        PatientRobot.retryOn(AssertionError.class, () -> {
            assertions.run();
            return assertions;
        });
    }

    /** A query that looks for a component is asked again until that is there. */
    static <T> T read(Callable<T> query) {
        return PatientRobot.retryOn(ComponentLookupException.class, () -> GuiActionRunner.execute(query));
    }
}
