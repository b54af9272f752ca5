package lamplight.ide.window;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.tasks.Property;
import net.miginfocom.swing.MigLayout;

/** The frame: its toolbar, workbench and status bar, and a title that names the file. */
public final class MainWindow {
    private final JFrame frame;
    private final Workspace workspace;

    public MainWindow(
            JFrame frame,
            Workspace workspace,
            JComponent toolbar,
            Property<Boolean> isStarting,
            Supplier<JComponent> newWelcome,
            JComponent workbench,
            JComponent statusBar) {
        this.frame = frame;
        this.workspace = workspace;
        JPanel welcome = Widgets.contentPanel(new BorderLayout());
        JPanel content = new JPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
        content.add(toolbar, "wmin 0");
        content.add(new JSeparator());
        content.add(welcome, "wmin 0, h 0:0:, pushy, growy");
        content.add(workbench, "wmin 0, h 0:0:, pushy, growy");
        content.add(new JSeparator());
        content.add(statusBar, "wmin 0");
        frame.setContentPane(content);

        Runnable showCentre = () -> {
            boolean isEmpty = workspace.active().get().isEmpty();
            // The files that the window starts with would replace the page before it could be read.
            if (isEmpty && !isStarting.get() && welcome.getComponentCount() == 0) {
                welcome.add(newWelcome.get());
                welcome.revalidate();
            }
            welcome.setVisible(isEmpty);
            workbench.setVisible(!isEmpty);
            showTitle();
        };
        isStarting.onChange(showCentre);
        workspace.active().watch(document -> showCentre.run());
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
