package lamplight.benchmark;

import com.formdev.flatlaf.FlatLightLaf;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rtextarea.RTextScrollPane;

/** The yardstick for starting up: a FlatLaf frame that holds one editor, and nothing else. */
public final class BareFrame {
    private BareFrame() {}

    public static void main(String[] arguments) {
        SwingUtilities.invokeLater(() -> {
            FlatLightLaf.setup();
            JFrame frame = new JFrame("Bare frame");
            frame.add(new RTextScrollPane(new RSyntaxTextArea()));
            frame.setSize(1360, 840);
            frame.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
            frame.setVisible(true);
        });
    }
}
