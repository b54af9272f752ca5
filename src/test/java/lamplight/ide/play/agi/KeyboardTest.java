package lamplight.ide.play.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JPanel;
import lamplight.agi.engine.Keys;
import org.junit.jupiter.api.Test;

class KeyboardTest {
    private static final int ALT = InputEvent.ALT_DOWN_MASK;
    private static final int CTRL = InputEvent.CTRL_DOWN_MASK;

    /** What the game gets from a key that is pressed, and that types a character. */
    private static List<Integer> keysOf(boolean isMac, int modifiers, int code, char character) {
        List<Integer> keys = new ArrayList<>();
        Keyboard keyboard = new Keyboard(isMac, keys::add, key -> {});
        JPanel screen = new JPanel();
        keyboard.keyPressed(new KeyEvent(screen, KeyEvent.KEY_PRESSED, 0, modifiers, code, character));
        keyboard.keyTyped(new KeyEvent(screen, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, character));
        return keys;
    }

    @Test
    void optionTypesWhatAGameCanShow() {
        assertThat(keysOf(true, ALT, KeyEvent.VK_L, '@')).containsExactly((int) '@');
        assertThat(keysOf(true, ALT, KeyEvent.VK_5, '[')).containsExactly((int) '[');
        assertThat(keysOf(true, ALT, KeyEvent.VK_S, 'ß')).containsExactly(0xE1);
    }

    @Test
    void otherwiseOrWithControlItIsAlt() {
        assertThat(keysOf(true, ALT, KeyEvent.VK_D, '∂')).containsExactly(Keys.scan(32));
        assertThat(keysOf(true, ALT | CTRL, KeyEvent.VK_S, 'ß')).containsExactly(Keys.scan(31));
    }

    @Test
    void elsewhereAltIsAltAndAltGrTypes() {
        assertThat(keysOf(false, ALT, KeyEvent.VK_D, 'd')).containsExactly(Keys.scan(32));
        assertThat(keysOf(false, ALT | CTRL, KeyEvent.VK_Q, '@')).containsExactly((int) '@');
        assertThat(keysOf(false, CTRL, KeyEvent.VK_C, (char) 3)).containsExactly(3);
    }
}
