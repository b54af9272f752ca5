package lamplight.ide.play;

import javax.swing.JPanel;
import lamplight.ide.ui.Widgets;
import lamplight.project.play.PlayController;
import net.miginfocom.swing.MigLayout;

/** Takes the place of a game's controls once it has ended. */
public final class GameOverBar extends JPanel {
    public GameOverBar(PlayController controller) {
        super(new MigLayout("insets 8 14 8 10", "[grow][][]"));
        add(Widgets.styled(Widgets.label("The game is over"), "heading"), "wmin 0");
        add(Widgets.button("Undo last turn", controller::stepBack));
        add(Widgets.button("Play again", controller::restart));
    }
}
