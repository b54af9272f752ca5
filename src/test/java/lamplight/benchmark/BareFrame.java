package lamplight.benchmark;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;

/** The yardstick for starting up: a FlatLaf frame that holds one editor, and like the IDE marks its title at the first key. */
public final class BareFrame {
    private BareFrame() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            JFrame frame = new JFrame("Bare frame");
            RSyntaxTextArea editor = new RSyntaxTextArea();
            editor.addKeyListener(new KeyAdapter() {
                @Override
                public void keyTyped(KeyEvent event) {
                    frame.setTitle("Bare frame •");
                }
            });
            frame.add(new RTextScrollPane(editor));
            frame.setSize(1360, 840);
            frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
            frame.setVisible(true);
        });
    }
}
