package lamplight.ide.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;
import net.miginfocom.swing.MigLayout;

/** The commands that an author uses most, with Run the most prominent. */
public final class Toolbar extends JPanel {
    public Toolbar(List<Command> files, Command run, List<Command> playing, List<Command> trailing) {
        super(new MigLayout("insets 3 8 6 8, gap 2, novisualpadding"));
        Widgets.named(this, "Toolbar");
        files.forEach(command -> add(Widgets.toolButton(command)));
        JButton runButton = Widgets.styled(Widgets.toolButton(run), "run");
        runButton.putClientProperty(FlatClientProperties.BUTTON_TYPE, null);
        add(runButton, "gap 22 6");
        playing.forEach(command -> add(Widgets.toolButton(command)));
        add(Box.createHorizontalGlue(), "pushx");
        trailing.forEach(command -> add(Widgets.toolButton(command)));
    }
}
