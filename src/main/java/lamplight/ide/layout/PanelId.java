package lamplight.ide.layout;

import java.util.Locale;
import lamplight.text.Wording;

/** The panels, in the order of their tabs, each with its key. */
public enum PanelId {
    OUTLINE(1),
    PLAY(2),
    MAP(3),
    PUZZLES("ctrl shift Y", "meta shift Y"),
    STATE(4),
    PROBLEMS(5),
    TRACE(6),
    WALKTHROUGHS(7),
    CONSOLE(8),
    EXPLORE(9),
    PLOT("ctrl shift T", "meta shift T"),
    // With Command alone, 0 is a Mac's key for the usual size of text.
    FILES("alt 0", "meta alt 0"),
    FIND("ctrl shift L", "meta shift L");

    final String key;
    final String macKey;

    PanelId(int number) {
        this("alt " + number, "meta " + number);
    }

    PanelId(String key, String macKey) {
        this.key = key;
        this.macKey = macKey;
    }

    public String title() {
        return Wording.capitalise(name().toLowerCase(Locale.ROOT));
    }
}
