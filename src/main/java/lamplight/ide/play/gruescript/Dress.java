package lamplight.ide.play.gruescript;

import java.awt.Color;
import java.awt.Font;
import lamplight.ide.ui.Look;

/** All that decides how a game's words look. */
record Dress(Scheme scheme, Font font, Pictures pictures) {
    Font fontOf(Markup.Face face) {
        Font base = face.is(Markup.Trait.FIXED_WIDTH) ? Look.font(Look.CODE_FONT, 1) : font;
        int style = (face.is(Markup.Trait.BOLD) ? Font.BOLD : 0) | (face.is(Markup.Trait.ITALIC) ? Font.ITALIC : 0);
        return base.deriveFont(style, font.getSize2D() * face.scale());
    }

    /** An author who gave no background could not know the theme's, so their colour may need help to show on it. */
    Color colourOf(Markup.Face face, Scheme.Ink ink) {
        return face.colour()
                .map(colour ->
                        scheme.own().containsValue(ink.paper()) ? colour : Scheme.standingOut(colour, ink.paper()))
                .orElse(ink.text());
    }

    Dress scaled(float factor) {
        return new Dress(scheme, font.deriveFont(font.getSize2D() * factor), pictures);
    }
}
