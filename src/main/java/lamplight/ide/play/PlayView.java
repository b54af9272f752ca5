package lamplight.ide.play;

import java.awt.Font;
import javax.swing.JComponent;
import lamplight.project.play.Play;

/** How one language's games look while they are played. */
public interface PlayView {
    /** Makes the view for a game. */
    interface Factory {
        PlayView create(PlayContext context);
    }

    JComponent component();

    TranscriptPane transcript();

    void show(Play play);

    void useFont(Font font);

    /** Puts the keyboard where the next command is given. */
    void takeFocus();
}
