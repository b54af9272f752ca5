package lamplight.ide.play;

import javax.swing.JComponent;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.play.GameControls;

/** Runs and shows a game that does not wait for its player. It keeps the game's state and its plays up to date. */
public interface RealTimeView {
    /** Makes the view for a game. */
    interface Factory {
        RealTimeView create(PlayContext context);
    }

    JComponent component();

    GameControls controls();

    /** Plays a build: from where the running game stands if there is one, or else from the start. */
    void run(BuiltGame built);

    /** Shows a game's pictures and sounds, without playing it. */
    void preview(BuiltGame built);

    void pause();

    void takeFocus();
}
