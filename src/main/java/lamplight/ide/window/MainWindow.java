package lamplight.ide.window;

import com.formdev.flatlaf.extras.FlatSVGUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import lamplight.ide.workspace.GameDocument;
import lamplight.ide.workspace.Workspace;
import net.miginfocom.swing.MigLayout;

/** The frame: its menus, toolbar, workbench and status bar, and a title that names the file. */
public final class MainWindow {
    private static final Dimension USUAL_SIZE = new Dimension(1360, 840);
    private static final Dimension SMALLEST_SIZE = new Dimension(760, 480);

    private final JFrame frame;
    private final Workspace workspace;

    public MainWindow(
            JFrame frame, Workspace workspace, Menus menus, JComponent toolbar, Workbench workbench, StatusBar status) {
        this.frame = frame;
        this.workspace = workspace;
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, wrap", "[grow, fill]"));
        content.add(toolbar, "wmin 0");
        content.add(new JSeparator());
        content.add(workbench, "wmin 0, hmin 0, pushy, growy");
        content.add(new JSeparator());
        content.add(status, "wmin 0");
        frame.setContentPane(content);
        frame.setJMenuBar(menus);
        frame.setIconImages(FlatSVGUtils.createWindowIconImages("/lamplight/icons/lamplight.svg"));
        frame.setMinimumSize(SMALLEST_SIZE);
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        Dimension size = UIScale.scale(USUAL_SIZE);
        frame.setSize(Math.min(size.width, screen.width), Math.min(size.height, screen.height));
        frame.setLocationRelativeTo(null);

        workspace.active().watch(document -> showTitle());
        workspace.relabelled().listen(document -> showTitle());
    }

    private void showTitle() {
        Optional<GameDocument> document = workspace.active().get();
        boolean modified = document.filter(each -> each.modified().get()).isPresent();
        frame.setTitle(document.map(each -> each.title() + (modified ? " •" : "") + " – ")
                        .orElse("") + "Lamplight");
        frame.getRootPane().putClientProperty("Window.documentModified", modified);
    }
}
