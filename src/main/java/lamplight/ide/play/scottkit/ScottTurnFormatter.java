package lamplight.ide.play.scottkit;

import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.TextWriter;
import lamplight.language.play.Output;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.text.Html;

/** Sets a Scott Adams game's transcript. Rooms get only their first line, because the room pane has the rest. */
final class ScottTurnFormatter implements TranscriptPane.TurnFormatter {
    private static final int SPACE_BETWEEN_TURNS = 9;

    @Override
    public void echo(Timeline turn, boolean latest, TextWriter writer) {
        writer.startParagraph(SPACE_BETWEEN_TURNS, StyleConstants.ALIGN_LEFT);
        if (!(turn.step() instanceof Step.Begin)) {
            boolean byAuthor = turn.step() instanceof Step.Change;
            SimpleAttributeSet style = TextWriter.inColour((byAuthor ? Palette.WARNING : Palette.ACCENT).color());
            StyleConstants.setBold(style, true);
            writer.appendLines(
                    (byAuthor ? "! " : "› ") + Html.toPlainText(turn.turn().echo()) + "\n", style);
        }
    }

    @Override
    public void output(Output output, boolean latest, TextWriter writer) {
        if (output instanceof Output.Text text) {
            writer.appendLines(text.plainText(), TextWriter.inColour(Palette.TEXT.color()));
        } else if (output instanceof Output.RoomDescription room) {
            writer.startParagraph(0, StyleConstants.ALIGN_LEFT);
            writer.appendLines(
                    room.plainText().lines().findFirst().orElse("") + "\n", TextWriter.inColour(Palette.MUTED.color()));
        }
    }
}
