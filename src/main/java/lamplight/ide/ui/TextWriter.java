package lamplight.ide.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/** Appends styled text to a document. */
public final class TextWriter {
    public static final float LINE_SPACING = 0.15f;

    private final StyledDocument document;

    public TextWriter(StyledDocument document) {
        this.document = document;
    }

    public static SimpleAttributeSet inColour(Color colour) {
        SimpleAttributeSet style = new SimpleAttributeSet();
        StyleConstants.setForeground(style, colour);
        return style;
    }

    public int length() {
        return document.getLength();
    }

    public void append(String text, AttributeSet style) {
        try {
            document.insertString(length(), text, style);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Ends any line that is open, and leaves so much space above the next. */
    public void startParagraph(int spaceAbove, int alignment) {
        if (document.getParagraphElement(length()).getStartOffset() < length()) {
            append("\n", SimpleAttributeSet.EMPTY);
        }
        SimpleAttributeSet paragraph = new SimpleAttributeSet();
        StyleConstants.setSpaceAbove(paragraph, length() == 0 ? 0 : UIScale.scale((float) spaceAbove));
        StyleConstants.setLineSpacing(paragraph, LINE_SPACING);
        StyleConstants.setAlignment(paragraph, alignment);
        document.setParagraphAttributes(length(), 0, paragraph, false);
    }

    /** Appends lines that follow on closely, whatever space there is above the first. */
    public void appendLines(String text, AttributeSet style) {
        int start = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
            append(text.substring(start, end + 1), style);
            startParagraph(0, StyleConstants.ALIGN_LEFT);
            start = end + 1;
        }
        append(text.substring(start), style);
    }

    public void truncate(int length) {
        try {
            document.remove(length, length() - length);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }
}
