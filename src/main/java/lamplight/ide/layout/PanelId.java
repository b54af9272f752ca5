package lamplight.ide.layout;

import java.util.Locale;
import lamplight.text.Wording;

/** The panels, in the order of their tabs and of their keys. */
public enum PanelId {
    OUTLINE,
    PLAY,
    MAP,
    STATE,
    PROBLEMS,
    TRACE,
    WALKTHROUGHS,
    CONSOLE,
    EXPLORE,
    FILES,
    FIND;

    public String title() {
        return Wording.capitalise(name().toLowerCase(Locale.ROOT));
    }
}
