package lamplight.ide.play.scottkit;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.swing.JTextPane;
import javax.swing.text.DefaultCaret;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.ide.play.PlayContext;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.TextWriter;
import lamplight.ide.ui.Widgets;
import lamplight.language.SymbolKind;
import lamplight.scottkit.engine.RoomScene;

/** Always shows the present room, its exits and its items. Ctrl+click goes to the item or the room in the source. */
final class RoomPane extends JTextPane {
    private static final String SEPARATOR = ", ";

    private final NavigableMap<Integer, String> itemsByStart = new TreeMap<>();

    RoomPane(PlayContext context) {
        Widgets.named(this, "Room");
        setEditable(false);
        setMargin(new Insets(10, 14, 10, 14));
        putClientProperty(FlatClientProperties.STYLE, "inactiveBackground: $Lamplight.currentLine");
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        Listeners.onPress(this, event -> {
            if (Widgets.hasMenuModifier(event)) {
                showSourceOf(viewToModel2D(event.getPoint()), context);
            }
        });
    }

    private void showSourceOf(int offset, PlayContext context) {
        Map.Entry<Integer, String> item = itemsByStart.floorEntry(offset);
        if (item == null
                || !context.showDeclaration(
                        SymbolKind.Role.OBJECT,
                        entry -> entry.detail().replace('`', '"').equals(item.getValue()))) {
            context.showRoom();
        }
    }

    void show(RoomScene scene) {
        TextWriter writer = new TextWriter(getStyledDocument());
        writer.truncate(0);
        SimpleAttributeSet title = TextWriter.inColour(Palette.TEXT.color());
        StyleConstants.setBold(title, true);
        writer.startParagraph(0, StyleConstants.ALIGN_LEFT);
        writer.appendLines(scene.description(), title);
        list(writer, "Obvious exits: ", scene.exitNames());
        list(writer, "I can also see: ", scene.items());
        itemsByStart.clear();
        int start = writer.length() - String.join(SEPARATOR, scene.items()).length();
        for (String item : scene.items()) {
            itemsByStart.put(start, item);
            start += item.length() + SEPARATOR.length();
        }
    }

    private static void list(TextWriter writer, String label, List<String> entries) {
        if (!entries.isEmpty()) {
            writer.startParagraph(3, StyleConstants.ALIGN_LEFT);
            writer.append(label, TextWriter.inColour(Palette.MUTED.color()));
            writer.append(String.join(SEPARATOR, entries), TextWriter.inColour(Palette.TEXT.color()));
        }
    }
}
