package lamplight.ide.window;

import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import net.miginfocom.swing.MigLayout;

/** The frame: its toolbar, workbench and status bar, and a title that names the file. */
public final class MainWindow {
    private final JFrame frame;
    private final Workspace workspace;

    public MainWindow(
            JFrame frame,
            Workspace workspace,
            JComponent toolbar,
            JComponent welcome,
            JComponent workbench,
            JComponent statusBar) {
        this.frame = frame;
        this.workspace = workspace;
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
        content.add(toolbar, "wmin 0");
        content.add(new JSeparator());
        content.add(welcome, "wmin 0, h 0:0:, pushy, growy");
        content.add(workbench, "wmin 0, h 0:0:, pushy, growy");
        content.add(new JSeparator());
        content.add(statusBar, "wmin 0");
        frame.setContentPane(content);

        frame.setIconImages(FlatSVGUtils.createWindowIconImages("/lamplight/icons/lamplight.svg"));

        workspace.active().watch(document -> {
            welcome.setVisible(document.isEmpty());
            workbench.setVisible(document.isPresent());

            showTitle();
        });
        workspace.relabelled().listen(document -> showTitle());
    }

    private void showTitle() {
        Optional<OpenDocument> document = workspace.active().get();
        boolean modified = document.filter(each -> each.modified().get()).isPresent();
        frame.setTitle(document.map(each -> each.title() + (modified ? " •" : "") + " – ")
                        .orElse("") + "Lamplight");
        frame.getRootPane().putClientProperty("Window.documentModified", modified);
    }
}
