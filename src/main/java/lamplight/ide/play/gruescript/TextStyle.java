package lamplight.ide.play.gruescript;

import java.awt.Color;
import java.awt.Font;
import lamplight.ide.ui.Theme;

/** All that decides how a game's words look. */
record TextStyle(ColourScheme scheme, Font font, Pictures pictures) {
    Font fontOf(Markup.Face face) {
        Font base = face.is(Markup.Trait.FIXED_WIDTH) ? Theme.font(Theme.CODE_FONT, 1) : font;
        int style = (face.is(Markup.Trait.BOLD) ? Font.BOLD : 0) | (face.is(Markup.Trait.ITALIC) ? Font.ITALIC : 0);
        return base.deriveFont(style, font.getSize2D() * face.scale());
    }

    /** An author who gave no background could not know the theme's, so their colour may need help to show on it. */
    Color colourOf(Markup.Face face, ColourScheme.ColourPair colourPair) {
        return face.colour()
                .map(colour -> scheme.own().containsValue(colourPair.background())
                        ? colour
                        : ColourScheme.standingOut(colour, colourPair.background()))
                .orElse(colourPair.text());
    }

    TextStyle scaled(float factor) {
        return new TextStyle(scheme, font.deriveFont(font.getSize2D() * factor), pictures);
    }
}
