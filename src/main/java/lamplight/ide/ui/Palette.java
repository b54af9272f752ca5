package lamplight.ide.ui;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.Locale;
import javax.swing.UIManager;
import lamplight.language.Highlighter;
import lamplight.language.Severity;

/** The theme's own colours, by their keys in its properties files. */
public enum Palette {
    BACKGROUND("content"),
    PANEL("panel"),
    TEXT("text"),
    MUTED("muted"),
    FAINT("faint"),
    LINE("line"),
    ACCENT("accent"),
    SELECTION("selection"),
    ERROR("error"),
    WARNING("warning"),
    SUCCESS("success"),
    SPELLING("spelling"),
    CURRENT_LINE("currentLine"),
    OCCURRENCE("occurrence"),
    MATCH("match");

    private final String key;

    Palette(String key) {
        this.key = key;
    }

    public Color color() {
        return lookUp(key);
    }

    public static Color of(Highlighter.Style style) {
        return lookUp("syntax." + style.name().toLowerCase(Locale.ROOT));
    }

    public static Color of(Severity severity) {
        return switch (severity) {
            case ERROR -> ERROR.color();
            case WARNING -> WARNING.color();
            case HINT -> FAINT.color();
        };
    }

    /** A plain copy, because Swing replaces a theme's own colour objects whenever the theme changes. */
    private static Color lookUp(String key) {
        return new Color(UIManager.getColor("Lamplight." + key).getRGB(), true);
    }

    /** The colour, for washing over something that must still show through. */
    public Color faded(double opacity) {
        return ColorFunctions.fade(color(), (float) opacity);
    }

    /** As CSS writes it. */
    public String hex() {
        return "#%06x".formatted(color().getRGB() & 0xFFFFFF);
    }
}
