package lamplight.ide.ui;

import com.formdev.flatlaf.util.ColorFunctions;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.AttributeSet;
import javax.swing.text.DefaultCaret;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import lamplight.text.LineDiff;
import lamplight.text.WordDiff;
import lamplight.text.Wording;

/** Shows how texts differ: what has gone is struck out in red, and what is new is underlined in green. */
public final class DifferenceView extends JTextPane {
    private static final int SPACE_ABOVE_HEADING = 6;
    private static final int MOST_STRETCHES = 200;

    private final TextWriter writer = new TextWriter(getStyledDocument());

    public DifferenceView() {
        Widgets.named(this, "Difference");
        setEditable(false);
        setMargin(new Insets(6, 10, 6, 10));
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }

    public void clear() {
        writer.truncate(0);
    }

    public void addWarning(String text) {
        SimpleAttributeSet style = TextWriter.inColour(Palette.ERROR.color());
        StyleConstants.setBold(style, true);
        writer.startParagraph(0, StyleConstants.ALIGN_LEFT);
        writer.append(text, style);
    }

    /** Returns where it starts. */
    public int addHeading(String text) {
        writer.startParagraph(SPACE_ABOVE_HEADING, StyleConstants.ALIGN_LEFT);
        int start = writer.length();
        writer.append(text, TextWriter.inColour(Palette.MUTED.color()));
        return start;
    }

    public void addWords(List<WordDiff> words) {
        if (!words.isEmpty()) {
            writer.startParagraph(0, StyleConstants.ALIGN_LEFT);
            words.forEach(piece -> writer.appendLines(piece.text(), styleOf(piece.kind())));
        }
    }

    /** Shows how two versions of a file differ, in place of what was shown. */
    public void showFile(List<LineDiff> stretches) {
        clear();
        if (stretches.isEmpty()) {
            addHeading("There is no difference.");
        }
        for (LineDiff stretch : stretches.subList(0, Math.min(stretches.size(), MOST_STRETCHES))) {
            addHeading("Line " + stretch.line());
            addWords(stretch.words());
        }
        if (stretches.size() > MOST_STRETCHES) {
            addHeading("… and " + Wording.count(stretches.size() - MOST_STRETCHES, "more place") + ".");
        }
        scrollTo(0);
    }

    /** Scrolls so that an offset is at the top, or as near as it can be. */
    public void scrollTo(int offset) {
        SwingUtilities.invokeLater(() -> Widgets.boundsOf(this, offset)
                .ifPresent(bounds ->
                        scrollRectToVisible(new Rectangle(0, offset == 0 ? 0 : bounds.y, 1, getVisibleRect().height))));
    }

    private static AttributeSet styleOf(WordDiff.Kind kind) {
        SimpleAttributeSet style = TextWriter.inColour(Palette.TEXT.color());
        if (kind != WordDiff.Kind.SAME) {
            Palette tint = kind == WordDiff.Kind.ADDED ? Palette.SUCCESS : Palette.ERROR;
            StyleConstants.setBackground(style, ColorFunctions.mix(tint.color(), Palette.BACKGROUND.color(), 0.25f));
            StyleConstants.setStrikeThrough(style, kind == WordDiff.Kind.REMOVED);
            StyleConstants.setUnderline(style, kind == WordDiff.Kind.ADDED);
        }
        return style;
    }
}
