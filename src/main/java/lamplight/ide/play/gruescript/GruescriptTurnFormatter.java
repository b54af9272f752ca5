package lamplight.ide.play.gruescript;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.gruescript.syntax.ColourArea;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.TextWriter;
import lamplight.language.play.Output;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;

/** Sets the turns of a Gruescript game, with all but the latest dimmed. */
final class GruescriptTurnFormatter implements TranscriptPane.TurnFormatter {
    private static final int SPACE_BETWEEN_TURNS = 12;
    private static final int SPACE_BETWEEN_PARAGRAPHS = 5;

    private final Supplier<TextStyle> textStyle;
    private final Predicate<Output.Role> isShown;
    private final Supplier<JComponent> instructionsButton;

    GruescriptTurnFormatter(
            Supplier<TextStyle> textStyle, Predicate<Output.Role> isShown, Supplier<JComponent> instructionsButton) {
        this.textStyle = textStyle;
        this.isShown = isShown;
        this.instructionsButton = instructionsButton;
    }

    @Override
    public void echo(Timeline turn, boolean latest, TextWriter writer) {
        if (turn.turn().echo().isEmpty()) {
            return;
        }
        ColourScheme scheme = textStyle.get().scheme();
        Color background = scheme.main().background();
        ColourScheme.ColourPair prompt = new ColourScheme.ColourPair(
                background,
                scheme.colour(ColourArea.MAIN_PROMPT, ColourScheme.standingOut(Palette.ACCENT.color(), background)));
        Color colour = latest ? prompt.text() : scheme.colour(ColourArea.MAIN_PROMPT_OLD, prompt.dimmed());
        String mark = turn.step() instanceof Step.Change ? "! " : "› ";
        write(
                "<b>" + mark + turn.turn().echo() + "</b>",
                SPACE_BETWEEN_TURNS,
                new ColourScheme.ColourPair(background, colour),
                writer);
    }

    @Override
    public void output(Output output, boolean latest, TextWriter writer) {
        if (!(output instanceof Output.Paragraph paragraph) || !isShown.test(paragraph.role())) {
            return;
        }
        ColourScheme scheme = textStyle.get().scheme();
        ColourScheme.ColourPair main = scheme.main();
        ColourScheme.ColourPair colourPair = latest
                ? main
                : new ColourScheme.ColourPair(
                        main.background(), scheme.colour(ColourArea.MAIN_TEXT_OLD, main.dimmed()));
        String html =
                switch (paragraph.role()) {
                    case TITLE -> "<h1>" + paragraph.html() + "</h1>";
                    case ENDING -> "<center><b>" + paragraph.html() + "</b></center>";
                    case BYLINE -> "<i>" + paragraph.html() + "</i>";
                    default -> paragraph.html();
                };
        boolean standsApart = paragraph.role() == Output.Role.TITLE || paragraph.role() == Output.Role.ENDING;
        write(html, standsApart ? SPACE_BETWEEN_TURNS : SPACE_BETWEEN_PARAGRAPHS, colourPair, writer);
        if (paragraph.role() == Output.Role.OFFER_OF_HELP) {
            SimpleAttributeSet button = new SimpleAttributeSet();
            StyleConstants.setComponent(button, instructionsButton.get());
            writer.append("  ", SimpleAttributeSet.EMPTY);
            writer.append(" ", button);
        }
    }

    private void write(String html, int spaceAbove, ColourScheme.ColourPair colourPair, TextWriter writer) {
        int space = spaceAbove;
        for (List<Markup.Piece> line : Markup.parse(html)) {
            boolean centred = !line.isEmpty() && line.get(0).face().is(Markup.Trait.CENTRED);
            writer.startParagraph(space, centred ? StyleConstants.ALIGN_CENTER : StyleConstants.ALIGN_LEFT);
            space = 0;
            line.forEach(piece -> write(piece, colourPair, writer));
            if (line.isEmpty()) {
                writer.append(" ", SimpleAttributeSet.EMPTY);
            }
        }
    }

    private void write(Markup.Piece piece, ColourScheme.ColourPair colourPair, TextWriter writer) {
        Markup.Face face = piece.face();
        SimpleAttributeSet style = TextWriter.inColour(textStyle.get().colourOf(face, colourPair));
        StyleConstants.setBold(style, face.is(Markup.Trait.BOLD));
        StyleConstants.setItalic(style, face.is(Markup.Trait.ITALIC));
        StyleConstants.setUnderline(style, face.is(Markup.Trait.UNDERLINED));
        StyleConstants.setStrikeThrough(style, face.is(Markup.Trait.STRUCK));
        StyleConstants.setFontSize(style, textStyle.get().fontOf(face).getSize());
        if (face.is(Markup.Trait.FIXED_WIDTH)) {
            StyleConstants.setFontFamily(style, Font.MONOSPACED);
        }
        Optional<Icon> image = piece.picture().flatMap(textStyle.get().pictures()::get);
        image.ifPresent(picture -> StyleConstants.setIcon(style, picture));
        writer.append(image.isPresent() ? " " : piece.text(), style);
    }
}
