package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import lamplight.files.Product;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Menus;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Holds the manual's table of shortcuts, the menus and the keyboard to one another. */
@DisabledOnOs(value = OS.MAC, disabledReason = "The table is read for its keys on other systems")
class ShortcutsWindowTest extends WindowTestBase {
    private static final String TEXT = "game A\n  id abc\n\nroom b\n  tags start\n";
    private static final Map<String, String> KEY_NAMES = Map.of(
            "/",
            "SLASH",
            "#",
            "NUMBER_SIGN",
            "=",
            "EQUALS",
            "-",
            "MINUS",
            ".",
            "PERIOD",
            "Backspace",
            "BACK_SPACE",
            "Numpad Plus",
            "ADD",
            "Numpad Minus",
            "SUBTRACT",
            "Numpad Slash",
            "DIVIDE");

    private final List<String> fired = new CopyOnWriteArrayList<>();

    @BeforeEach
    void openGame() throws IOException {
        open("a.gru", TEXT);
        awaitFocus("Editor");
    }

    private static List<String> keysUnder(String heading) {
        String section = Product.text("docs/ide.md")
                .split("(?m)^#+ " + heading + "\n", -1)[1]
                .split("(?m)^#", -1)[0];
        return section.lines()
                .filter(line -> line.startsWith("| ") && !line.startsWith("| Keys"))
                .map(line -> line.split(" \\| ", -1)[0].substring(2).replaceAll(" \\(Mac:.*", ""))
                .flatMap(keys -> Arrays.stream(keys.split(", ", -1)))
                .map(ShortcutsWindowTest::asSwingWritesIt)
                .toList();
    }

    private static String asSwingWritesIt(String keys) {
        int last = keys.lastIndexOf('+') + 1;
        String key = keys.substring(last);
        return keys.substring(0, last).toLowerCase(Locale.ROOT).replace('+', ' ')
                + KEY_NAMES.getOrDefault(key, key.toUpperCase(Locale.ROOT).replace(' ', '_'));
    }

    private Menus menus() {
        return (Menus) ide.frame().getJMenuBar();
    }

    private Map<KeyStroke, String> menuKeys() {
        Map<KeyStroke, String> titles = new HashMap<>();
        for (Command command : read(menus()::commands)) {
            command.keyStrokes()
                    .forEach(key -> assertThat(titles.put(key, command.title()))
                            .as("another use of " + key)
                            .isNull());
        }
        return titles;
    }

    /** Each command then only says that it was reached, so that Quit and the dialogs can be tried like the rest. */
    private void listenInsteadOfActing() throws ReflectiveOperationException {
        Field work = Command.class.getDeclaredField("work");
        work.setAccessible(true);
        for (Command command : read(menus()::commands)) {
            work.set(command, (Runnable) () -> fired.add(command.title()));
            GuiActionRunner.execute(() -> command.availableWhen(() -> true).refresh());
        }
    }

    private void pressEveryShortcutIn(JTextComponent text, Set<String> handledThere)
            throws ReflectiveOperationException {
        Map<KeyStroke, String> titles = menuKeys();
        listenInsteadOfActing();
        String before = read(text::getText);
        int caret = read(text::getCaretPosition);
        for (String keys : keysUnder("Shortcuts")) {
            if (!handledThere.contains(keys)) {
                fired.clear();
                press(keys);
                awaitOffThread(keys + " to reach its command", () -> !fired.isEmpty());
                assertThat(fired).as(keys).containsExactly(titles.get(Command.keyStroke(keys)));
                assertThat(read(() -> text.getText())).as(keys).isEqualTo(before);
                assertThat(read(text::getCaretPosition)).as(keys).isEqualTo(caret);
            }
        }
    }

    @Test
    void theManualListsEveryShortcutOfTheMenusAndNoOther() {
        assertThat(keysUnder("Shortcuts"))
                .map(Command::keyStroke)
                .containsExactlyInAnyOrderElementsOf(menuKeys().keySet());
    }

    @Test
    void everyShortcutReachesItsCommandFromTheEditor() throws ReflectiveOperationException {
        caretAfter("id a");
        pressEveryShortcutIn(editor().target(), Set.of("ctrl SPACE"));

        caretAfter("  id abc\n\nro");
        press("ctrl SPACE");
        awaitShowing("Completions");
    }

    @Test
    void everyShortcutReachesItsCommandFromATextField() throws ReflectiveOperationException {
        press("menu F");
        awaitFocus("Find what");
        type("two words");
        JTextComponent field = window.textBox("Find what").target();
        pressEveryShortcutIn(field, Set.of("ctrl Z", "ctrl shift Z"));

        press("ctrl Z");
        window.textBox("Find what").requireEmpty();
        press("ctrl shift Z");
        window.textBox("Find what").requireText("two words");
    }

    @Test
    void theEditorHasNoKeyThatTheManualLeavesOut() {
        JTextComponent area = editor().target();
        Set<KeyStroke> known = new HashSet<>(menuKeys().keySet());
        keysUnder("Keys of the editor").forEach(keys -> known.add(Command.keyStroke(keys)));

        List<KeyStroke> others = read(() -> Arrays.stream(area.getInputMap().allKeys())
                .filter(key -> key.getKeyEventType() == KeyEvent.KEY_PRESSED && !known.contains(key))
                .filter(key -> area.getActionForKeyStroke(key) != null)
                .filter(
                        key -> !area.getInputMap()
                                .get(key)
                                .toString()
                                .matches(
                                        "(?i)(RTA\\.)?(caret|selection|page|.*cut|.*copy|paste|insert-break|delete-(next|previous)$).*"))
                .toList());

        assertThat(others).isEmpty();
    }

    @Test
    void theEditorsOwnKeysDoWhatTheManualSays() {
        caretAfter("room ");
        press("ctrl BACK_SPACE");
        caretAfter("id abc\n\nb\n  ");
        press("ctrl DELETE");
        press("TAB");
        assertThat(editor().text()).endsWith("\n\nb\n    start\n");
        press("shift TAB");
        assertThat(editor().text()).endsWith("\n\nb\n  start\n");
    }

    /** A real keyboard may send the character as well as the key. */
    @Test
    void theCharacterOfAShortcutIsNotTyped() {
        JTextComponent area = editor().target();
        String characters = "/.=-z1({['\"`}";
        IntConsumer typeWith = modifiers -> GuiActionRunner.execute(() -> characters
                .chars()
                .forEach(character -> area.dispatchEvent(new KeyEvent(
                        area, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, (char) character))));

        typeWith.accept(InputEvent.CTRL_DOWN_MASK);
        typeWith.accept(InputEvent.ALT_DOWN_MASK);
        typeWith.accept(0);

        assertThat(editor().text()).isEqualTo(characters + TEXT);
    }

    @Test
    void theTabsAreSwitchedFromTheEditor() throws IOException {
        open("b.gru", TEXT);
        awaitFocus("Editor");

        press("ctrl PAGE_UP");
        awaitTab("a.gru");
        awaitFocus("Editor");
        press("ctrl PAGE_DOWN");
        awaitTab("b.gru");
    }
}
