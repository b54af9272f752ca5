package lamplight.ide.window;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameProject;
import net.miginfocom.swing.MigLayout;

/** The commands that an author uses most, with Run the most prominent, and the name of the game that they work on. */
public final class Toolbar extends JPanel {
    private static final int ROOM_FOR_GAPS_AND_NAME = 160;

    private final JLabel game = Widgets.named(Widgets.mutedLabel(""), "Active game");
    private final Icon gameIcon = Icons.SOURCE.icon();
    private final Map<JButton, String> captions = new HashMap<>();

    public Toolbar(
            Workspace workspace,
            List<Command> files,
            Command run,
            List<Command> playing,
            List<Command> trailing,
            Supplier<JPopupMenu> layouts) {
        super(new MigLayout("insets 3 8 6 8, gap 2, novisualpadding", "", "[center]"));
        Widgets.named(this, "Toolbar");
        files.forEach(this::addButton);
        JButton runButton = Widgets.styled(Widgets.toolButton(run), "run");
        runButton.putClientProperty(FlatClientProperties.BUTTON_TYPE, null);
        add(runButton, "gap 22 6");
        playing.forEach(this::addButton);
        add(game, "wmin 0, wmax 260, pushx, align right, gap 12 12");
        trailing.forEach(this::addButton);
        add(Widgets.iconButton(new Command("Layouts and panels", () -> showAtEnd(layouts.get())).icon(Icons.LAYOUT)));
        workspace.activeGame().onChange(() -> showGame(workspace.activeGame().get()));
        workspace
                .relabelled()
                .listen(document -> showGame(workspace.activeGame().get()));
        Listeners.onResize(this, this::fitCaptions);
    }

    private void showAtEnd(JPopupMenu popup) {
        popup.show(this, getWidth() - popup.getPreferredSize().width, getHeight());
    }

    private void addButton(Command command) {
        JButton button = Widgets.toolButton(command);
        captions.put(button, button.getText());
        add(button);
    }

    private void showGame(Optional<GameProject> active) {
        game.setText(active.map(GameProject::title).orElse(""));
        game.setIcon(active.isPresent() ? gameIcon : null);
        game.setToolTipText(active.map(each ->
                        Widgets.tooltip("The panels show " + each.main().get().origin()))
                .orElse(null));
    }

    /** In a narrow window, the buttons keep only their icons. */
    private void fitCaptions() {
        captions.forEach(JButton::setText);
        int buttons = Arrays.stream(getComponents())
                .filter(JButton.class::isInstance)
                .mapToInt(button -> button.getPreferredSize().width)
                .sum();
        if (buttons + UIScale.scale(ROOM_FOR_GAPS_AND_NAME) > getWidth()) {
            captions.keySet().forEach(button -> button.setText(""));
        }
    }
}
