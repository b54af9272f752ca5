package lamplight.ide.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.util.Optional;
import javax.swing.JColorChooser;
import javax.swing.JComponent;
import javax.swing.colorchooser.AbstractColorChooserPanel;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Widgets;
import lamplight.language.ColourValue;

/** Lets the author choose the colour that a line sets. */
public record ColourPicker(Dialogs dialogs, StatusMessages status) {
    public void chooseAtCaret(Editor editor) {
        int line = editor.area().getCaretLineNumber();
        editor.colourOn(line)
                .ifPresentOrElse(
                        value -> choose(editor, line, value),
                        () -> status.say("The caret is not on a line that sets a colour."));
    }

    private void choose(Editor editor, int line, ColourValue value) {
        String before = editor.document().text();
        JColorChooser chooser =
                Widgets.named(new JColorChooser(new Color(value.rgb().orElse(0xFFFFFF))), "Colour");
        chooser.setPreviewPanel(new Preview());
        for (AbstractColorChooserPanel panel : chooser.getChooserPanels()) {
            panel.setColorTransparencySelectionEnabled(false);
        }
        if (!dialogs.confirm("Choose a Colour", chooser, "Use This Colour")) {
            return;
        }
        int rgb = chooser.getColor().getRGB() & 0xFFFFFF;
        if (!editor.document().text().equals(before)) {
            status.say("The text changed while you chose, so the colour was not put in.");
        } else if (!value.rgb().equals(Optional.of(rgb))) {
            int start = editor.area().startOfLine(line);
            editor.area()
                    .editAtomically(() -> editor.document()
                            .replace(start + value.start(), start + value.end(), ColourValue.written(rgb)));
        }
    }

    /** The chooser gives its preview the chosen colour as its foreground. */
    private static final class Preview extends JComponent {
        @Override
        public Dimension getPreferredSize() {
            return UIScale.scale(new Dimension(240, 32));
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            graphics.setColor(getForeground());
            graphics.fillRect(0, 0, getWidth(), getHeight());
        }
    }
}
