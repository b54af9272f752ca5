package lamplight.ide.ui;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import java.awt.Image;
import java.util.List;
import java.util.Locale;
import javax.swing.Icon;
import lamplight.language.Severity;
import lamplight.language.SymbolKind;

/** The icons, which take on the theme's colours and the screen's scale. */
public enum Icons {
    NEW,
    OPEN,
    SAVE,
    RUN,
    RESTART,
    BACK,
    SEARCH,
    EXPORT,
    ERROR,
    WARNING,
    HINT,
    OK,
    PLACE,
    OBJECT,
    BEHAVIOUR,
    VALUE,
    COMMAND,
    UP,
    DOWN,
    CLOSE,
    FORWARD,
    COLLAPSED,
    EXPANDED,
    FAILED,
    SKIPPED,
    WALKTHROUGH,
    PLAY,
    STOP,
    EXPLORE,
    PLOT,
    FIT,
    PLUS,
    MINUS,
    MAXIMISE,
    LEGEND,
    SOURCE,
    PICTURE,
    HISTORY,
    MORE,
    LAYOUT,
    LAMPLIGHT;

    public FlatSVGIcon icon() {
        return new FlatSVGIcon(
                "lamplight/icons/" + name().toLowerCase(Locale.ROOT) + ".svg", Icons.class.getClassLoader());
    }

    /** Parses every icon into FlatLaf's cache. Any thread may, so that the event thread need not as the window opens. */
    public static void preload() {
        for (Icons each : values()) {
            each.icon().hasFound();
        }
    }

    /** The program's icon in the sizes that the desktop wants. They take long enough to draw to be worth a worker. */
    public static List<Image> windowImages() {
        return FlatSVGUtils.createWindowIconImages("/lamplight/icons/lamplight.svg");
    }

    public static Icon of(Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR.icon();
            case WARNING -> WARNING.icon();
            case HINT -> HINT.icon();
        };
    }

    public static Icon of(SymbolKind kind) {
        return switch (kind.role()) {
            case PLACE -> PLACE.icon();
            case OBJECT -> OBJECT.icon();
            case BEHAVIOUR -> BEHAVIOUR.icon();
            case VALUE -> VALUE.icon();
        };
    }
}
