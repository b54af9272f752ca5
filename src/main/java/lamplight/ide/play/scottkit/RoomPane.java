package lamplight.ide.play.scottkit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.List;
import javax.swing.JTextPane;
import javax.swing.text.DefaultCaret;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.ide.play.TextWriter;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.scottkit.engine.RoomScene;

/** Always shows the present room, its exits and its items. */
final class RoomPane extends JTextPane {
    RoomPane() {
        Widgets.named(this, "Room");
        setEditable(false);
        setMargin(new Insets(10, 14, 10, 14));
        putClientProperty(FlatClientProperties.STYLE, "inactiveBackground: $Lamplight.currentLine");
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }

    void show(RoomScene scene) {
        TextWriter writer = new TextWriter(getStyledDocument());
        writer.truncate(0);
        SimpleAttributeSet title = TextWriter.inColour(Palette.INK.color());
        StyleConstants.setBold(title, true);
        writer.startParagraph(0, StyleConstants.ALIGN_LEFT);
        writer.appendLines(scene.description(), title);
        list(writer, "Obvious exits: ", scene.exitNames());
        list(writer, "I can also see: ", scene.items());
    }

    private static void list(TextWriter writer, String label, List<String> entries) {
        if (!entries.isEmpty()) {
            writer.startParagraph(3, StyleConstants.ALIGN_LEFT);
            writer.append(label, TextWriter.inColour(Palette.MUTED.color()));
            writer.append(String.join(", ", entries), TextWriter.inColour(Palette.INK.color()));
        }
    }
}
