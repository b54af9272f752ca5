package lamplight.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Window;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The other window tests rely on the virtual screen to hand the keyboard over as a desktop does. */
@EnabledIf("lamplight.testing.TestScreen#isVirtual")
class VirtualScreenTest extends WindowTestBase {
    @Test
    void theKeyboardComesBackFromADialogThoughAClickLandsBehindIt() {
        SwingUtilities.invokeLater(() -> JOptionPane.showMessageDialog(ide.frame(), "A question"));
        Window dialog = SwingUtilities.getWindowAncestor(dialog().target());
        await("the dialog to have the focus", dialog::isFocused);

        robot.click(ide.frame(), new Point(20, 200));
        GuiActionRunner.execute(dialog::dispose);
        robot.waitForIdle();

        assertThat(read(ide.frame()::isFocused)).isTrue();
    }
}
