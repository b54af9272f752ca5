package lamplight.ide.window;

import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import lamplight.ide.Shell;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import net.miginfocom.swing.MigLayout;

/** The frame: its menus, toolbar, workbench and status bar, and a title that names the file. */
public final class MainWindow {
    private final JFrame frame;
    private final Workspace workspace;

    public MainWindow(Shell shell, JComponent toolbar, JComponent welcome) {
        this.frame = shell.dialogs().owner();
        this.workspace = shell.workspace();
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
        content.add(toolbar, "wmin 0");
        content.add(new JSeparator());
        content.add(welcome, "wmin 0, h 0:0:, pushy, growy");
        content.add(shell.workbench(), "wmin 0, h 0:0:, pushy, growy");
        content.add(new JSeparator());
        content.add(shell.status(), "wmin 0");
        frame.setContentPane(content);
        frame.setJMenuBar(shell.menus());
        frame.setIconImages(FlatSVGUtils.createWindowIconImages("/lamplight/icons/lamplight.svg"));
        WindowPlacement.install(frame, shell.settings());
        workspace.active().watch(document -> {
            welcome.setVisible(document.isEmpty());
            shell.workbench().setVisible(document.isPresent());
            shell.menus().refresh();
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
