package lamplight.ide.play;

import java.util.Optional;
import javax.swing.JComponent;
import lamplight.playtest.GameState;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;
import lamplight.tasks.Property;

/** Runs and shows a game that does not wait for its player. */
public interface RealTimeView extends GameControls {
    /** Makes the view for a language. */
    interface Factory {
        RealTimeView create(PlayContext context);
    }

    JComponent component();

    /** Starts a game: at its beginning, or in a room of the author's choosing. */
    void start(BuiltGame built, Optional<String> room);

    /** Shows a game's pictures and sounds, without playing it. */
    void preview(BuiltGame built);

    void stop();

    Property<Optional<GameState>> state();

    void takeFocus();
}
