package lamplight.ide.play.agi;

import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The strip under the game, which says whether it is the one in the editor. It is always there, so that nothing jumps. */
final class BuildBar extends JPanel {
    private final Navigator navigator;
    private final Runnable update;
    private final Runnable restart;
    private final JLabel notice = Widgets.named(Widgets.mutedLabel(""), "Play notice");

    BuildBar(Navigator navigator, Runnable update, Runnable restart) {
        super(new MigLayout("insets 0 12 0 6, gap 0, novisualpadding", "", "[26!]"));
        this.navigator = navigator;
        this.update = update;
        this.restart = restart;
    }

    void show(BuildStatus status) {
        removeAll();
        add(notice, "wmin 0, pushx");
        if (status instanceof BuildStatus.TextCannotRun cannotRun) {
            warn("The text cannot run.");
            add(Widgets.link(
                    "Show error", () -> navigator.show(cannotRun.error().span())));
        } else if (status instanceof BuildStatus.CannotCarry cannotCarry) {
            warn(cannotCarry.reason().message());
            cannotCarry.reason().source().ifPresent(line -> add(Widgets.link("Show", () -> navigator.show(line))));
            add(Widgets.link("Start again", restart));
        } else if (status instanceof BuildStatus.Current current && current.wasEdited()) {
            say(Icons.RESTART.icon(), "Your edits are in. Restart plays from the start.");
        } else if (status instanceof BuildStatus.Current) {
            say(null, "This is the game as it stands in the editor.");
        } else {
            warn("Replay as I Type is off.");
            add(Widgets.link("Update", update));
        }
        revalidate();
        repaint();
    }

    private void warn(String reason) {
        say(Icons.WARNING.icon(), "Out of date. " + reason);
    }

    private void say(@Nullable Icon icon, String text) {
        notice.setIcon(icon);
        notice.setText(text);
        notice.setToolTipText(Widgets.tooltip(text));
    }
}
