package lamplight.ide.play.agi;

import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import lamplight.agi.engine.Keys;

/** Turns Swing's keys into a PC's. While the game has the keyboard, the function keys are the game's too. */
final class Keyboard extends KeyAdapter {
    private static final Map<Integer, Integer> SPECIAL = Map.ofEntries(
            Map.entry(KeyEvent.VK_UP, Keys.UP),
            Map.entry(KeyEvent.VK_DOWN, Keys.DOWN),
            Map.entry(KeyEvent.VK_LEFT, Keys.LEFT),
            Map.entry(KeyEvent.VK_RIGHT, Keys.RIGHT),
            Map.entry(KeyEvent.VK_KP_UP, Keys.UP),
            Map.entry(KeyEvent.VK_KP_DOWN, Keys.DOWN),
            Map.entry(KeyEvent.VK_KP_LEFT, Keys.LEFT),
            Map.entry(KeyEvent.VK_KP_RIGHT, Keys.RIGHT),
            Map.entry(KeyEvent.VK_HOME, Keys.HOME),
            Map.entry(KeyEvent.VK_END, Keys.END),
            Map.entry(KeyEvent.VK_PAGE_UP, Keys.PAGE_UP),
            Map.entry(KeyEvent.VK_PAGE_DOWN, Keys.PAGE_DOWN),
            Map.entry(KeyEvent.VK_CLEAR, Keys.STOP),
            Map.entry(KeyEvent.VK_BEGIN, Keys.STOP),
            Map.entry(KeyEvent.VK_INSERT, Keys.scan(82)),
            Map.entry(KeyEvent.VK_DELETE, Keys.scan(83)),
            Map.entry(KeyEvent.VK_ENTER, Keys.ENTER),
            Map.entry(KeyEvent.VK_ESCAPE, Keys.ESCAPE),
            Map.entry(KeyEvent.VK_BACK_SPACE, Keys.BACKSPACE),
            Map.entry(KeyEvent.VK_TAB, (int) '\t'));

    /** The keyboard's rows, by the scan code that Alt gives the first key of each. */
    private static final Map<String, Integer> ALT_ROWS = Map.of("QWERTYUIOP", 16, "ASDFGHJKL", 30, "ZXCVBNM", 44);

    private final boolean hasOptionKey;
    private final IntConsumer press;
    private final IntConsumer release;

    /** An arrow that repeats while it is held would stop ego and start him again. */
    private final Set<Integer> held = new HashSet<>();

    /** A Mac's Option key is reported as Alt, but it also types characters, such as a German keyboard's @. */
    Keyboard(boolean hasOptionKey, IntConsumer press, IntConsumer release) {
        this.hasOptionKey = hasOptionKey;
        this.press = press;
        this.release = release;
    }

    void forgetHeldKeys() {
        held.clear();
    }

    @Override
    public void keyPressed(KeyEvent event) {
        if (typesWithOption(event)) {
            return;
        }
        translate(event).ifPresent(key -> {
            if (key < Keys.HOME || key > Keys.PAGE_DOWN || held.add(key)) {
                press.accept(key);
            }
            // Ctrl and a letter, and Alt and a digit, also go on to the menus, so that saving and the panels' keys
            // work.
            boolean isShared = event.isControlDown() ? !event.isActionKey() : Character.isDigit(event.getKeyCode());
            if (!isShared) {
                event.consume();
            }
        });
    }

    @Override
    public void keyReleased(KeyEvent event) {
        Optional.ofNullable(SPECIAL.get(event.getKeyCode()))
                .filter(held::remove)
                .ifPresent(release::accept);
    }

    @Override
    public void keyTyped(KeyEvent event) {
        boolean isShortcut = event.isMetaDown() || isAlt(event) || isControl(event);
        if (typesWithOption(event) || (!Character.isISOControl(event.getKeyChar()) && !isShortcut)) {
            press.accept(Keys.of(event.getKeyChar()));
        }
    }

    private boolean typesWithOption(KeyEvent event) {
        return hasOptionKey
                && event.isAltDown()
                && !event.isControlDown()
                && !event.isMetaDown()
                && Keys.canType(event.getKeyChar());
    }

    /** Elsewhere, both keys together are AltGr, which types. On a Mac they are the Alt that Option alone may not be. */
    private boolean isAlt(KeyEvent event) {
        return event.isAltDown() && (hasOptionKey || !event.isControlDown());
    }

    private static boolean isControl(KeyEvent event) {
        return event.isControlDown() && !event.isAltDown();
    }

    private Optional<Integer> translate(KeyEvent event) {
        int code = event.getKeyCode();
        boolean isLetter = code >= KeyEvent.VK_A && code <= KeyEvent.VK_Z;
        if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F10) {
            return Optional.of(Keys.scan(code
                    - KeyEvent.VK_F1
                    + (event.isAltDown() ? 104 : event.isControlDown() ? 94 : event.isShiftDown() ? 84 : 59)));
        }
        if (isLetter && isControl(event)) {
            return Optional.of(code - KeyEvent.VK_A + 1);
        }
        if (isLetter && isAlt(event)) {
            return ALT_ROWS.entrySet().stream()
                    .filter(row -> row.getKey().indexOf(code) >= 0)
                    .findFirst()
                    .map(row -> Keys.scan(row.getValue() + row.getKey().indexOf(code)));
        }
        if (isAlt(event) && code >= KeyEvent.VK_0 && code <= KeyEvent.VK_9) {
            return Optional.of(Keys.scan(120 + "1234567890".indexOf(code)));
        }
        return event.isControlDown() ? Optional.empty() : Optional.ofNullable(SPECIAL.get(code));
    }
}
