package lamplight.ide.play;

import java.util.Optional;
import javax.swing.JComponent;
import lamplight.ide.Shell;
import lamplight.ide.ui.Property;
import lamplight.ide.workspace.GameBuilder;
import lamplight.playtest.GameState;

/** Runs and shows a game that does not wait for its player. */
public interface RealTimeView extends GameControls {
    /** Makes the view for a language. */
    interface Factory {
        RealTimeView create(Shell shell);
    }

    JComponent component();

    /** Starts a game: at its beginning, or in a room of the author's choosing. */
    void start(GameBuilder.Built built, Optional<String> room);

    /** Shows a game's pictures and sounds, without playing it. */
    void preview(GameBuilder.Built built);

    void stop();

    Property<Optional<GameState>> state();

    void takeFocus();
}
