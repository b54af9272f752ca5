package lamplight.ide.editor;

import java.awt.Font;
import lamplight.ide.ui.Palette;
import lamplight.ide.workspace.HighlightedText;
import lamplight.language.Highlighter;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rtextarea.Gutter;

/** Colours an editor by the current theme. */
public final class EditorColours {

    private EditorColours() {}

    public static void apply(RSyntaxTextArea area, Gutter gutter, Font font) {
        area.setFont(font);
        SyntaxScheme scheme = new SyntaxScheme(false);
        for (int type = 0; type < scheme.getStyleCount(); type++) {
            scheme.setStyle(type, new org.fife.ui.rsyntaxtextarea.Style(Palette.of(Highlighter.Style.PLAIN)));
        }
        for (Highlighter.Style style : Highlighter.Style.values()) {
            int weight =
                    switch (style) {
                        case BLOCK, DEFINITION -> Font.BOLD;
                        case COMMENT -> Font.ITALIC;
                        default -> Font.PLAIN;
                    };
            scheme.setStyle(
                    HighlightedText.tokenType(style),
                    new org.fife.ui.rsyntaxtextarea.Style(Palette.of(style), null, font.deriveFont(weight)));
        }
        area.setSyntaxScheme(scheme);
        area.setBackground(Palette.BACKGROUND.color());
        area.setForeground(Palette.of(Highlighter.Style.PLAIN));
        area.setCaretColor(Palette.TEXT.color());
        area.setSelectionColor(Palette.SELECTION.color());
        area.setCurrentLineHighlightColor(Palette.CURRENT_LINE.color());
        area.setMarkAllHighlightColor(Palette.MATCH.color());

        gutter.setBackground(Palette.BACKGROUND.color());
        gutter.setBorderColor(Palette.BACKGROUND.color());
        gutter.setLineNumberColor(Palette.FAINT.color());
        gutter.setCurrentLineNumberColor(Palette.MUTED.color());
        gutter.setLineNumberFont(font);
        gutter.setFoldIndicatorForeground(Palette.FAINT.color());
        gutter.setFoldIndicatorArmedForeground(Palette.TEXT.color());
        gutter.setIconRowHeaderInheritsGutterBackground(true);
    }
}
