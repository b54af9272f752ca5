package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Color;
import java.util.EnumMap;
import java.util.Map;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.ide.ui.Palette;

/** The colours of the panes: the game's own, and the theme's where it has none. What is filled in stays readable. */
record ColourScheme(Map<ColourArea, Color> own) {
    private static final float LEAST_CONTRAST = 0.3f;

    /** A background, and the text on it. */
    record ColourPair(Color background, Color text) {
        Color dimmed() {
            return ColorFunctions.mix(text, background, 0.6f);
        }
    }

    static ColourScheme of(Header header) {
        Map<ColourArea, Color> own = new EnumMap<>(ColourArea.class);
        for (ColourArea area : ColourArea.values()) {
            header.colour(area).ifPresent(rgb -> own.put(area, new Color(rgb)));
        }
        return new ColourScheme(own);
    }

    Color colour(ColourArea area, Color otherwise) {
        return own.getOrDefault(area, otherwise);
    }

    ColourPair colourPair(ColourArea background, ColourArea text, Color usualBackground, Color usualText) {
        Color behind = colour(
                background, own.containsKey(text) ? standingOut(usualBackground, own.get(text)) : usualBackground);
        return new ColourPair(behind, colour(text, standingOut(usualText, behind)));
    }

    ColourPair pane(ColourArea background, ColourArea text, Palette usualBackground) {
        return colourPair(background, text, usualBackground.color(), Palette.TEXT.color());
    }

    ColourPair button(ColourArea background, ColourArea text, ColourPair pane) {
        Color accent = standingOut(Palette.ACCENT.color(), pane.background());
        return colourPair(background, text, ColorFunctions.mix(accent, pane.background(), 0.16f), accent);
    }

    ColourPair main() {
        return pane(ColourArea.MAIN_BACKGROUND, ColourArea.MAIN_TEXT, Palette.BACKGROUND);
    }

    ColourPair footer() {
        Color behind = colour(ColourArea.SAVE_BACKGROUND, colour(ColourArea.PAGE_BACKGROUND, Palette.PANEL.color()));
        return new ColourPair(behind, standingOut(Palette.TEXT.color(), behind));
    }

    /** The colour, unless it would be lost against the other, and then a near black or white that is not. */
    static Color standingOut(Color colour, Color against) {
        if (Math.abs(brightness(colour) - brightness(against)) >= LEAST_CONTRAST) {
            return colour;
        }
        return ColorFunctions.mix(brightness(against) > 0.5f ? Color.BLACK : Color.WHITE, colour, 0.8f);
    }

    private static float brightness(Color colour) {
        return (0.299f * colour.getRed() + 0.587f * colour.getGreen() + 0.114f * colour.getBlue()) / 255;
    }
}
