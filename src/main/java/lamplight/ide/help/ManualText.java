package lamplight.ide.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.swing.JEditorPane;
import javax.swing.SwingUtilities;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultHighlighter;
import javax.swing.text.Element;
import javax.swing.text.ElementIterator;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;

/** Shows a page of the manual, with some words marked. */
final class ManualText extends JEditorPane {
    private static final int ROOM_ABOVE = 40;

    ManualText() {
        Widgets.named(this, "Manual page");
        setEditable(false);
        setMargin(new Insets(8, 24, 24, 24));
        putClientProperty(HONOR_DISPLAY_PROPERTIES, true);
    }

    /** It scrolls to the first of the words that comes at or after a heading, or else to that heading. */
    void show(String html, Predicate<String> isHeading, List<String> words) {
        getHighlighter().removeAllHighlights();
        setEditorKit(themedKit());
        setText(html);
        try {
            String text = getDocument().getText(0, getDocument().getLength());
            int section = startOf(isHeading, text);
            List<MatchResult> marked = mark(words, text);
            int shown = marked.stream()
                    .mapToInt(MatchResult::start)
                    .filter(start -> start >= section)
                    .min()
                    .orElse(section);
            setCaretPosition(shown);
            SwingUtilities.invokeLater(() -> Widgets.boundsOf(this, shown)
                    .ifPresent(row -> scrollRectToVisible(new Rectangle(
                            0, Math.max(0, row.y - UIScale.scale(ROOM_ABOVE)), 1, getVisibleRect().height))));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private int startOf(Predicate<String> isHeading, String text) {
        ElementIterator elements = new ElementIterator(getDocument());
        for (Element element = elements.first(); element != null; element = elements.next()) {
            if (element.getName().matches("h[1-3]")
                    && isHeading.test(text.substring(element.getStartOffset(), element.getEndOffset() - 1))) {
                return element.getStartOffset();
            }
        }
        return 0;
    }

    private List<MatchResult> mark(List<String> words, String text) throws BadLocationException {
        List<MatchResult> matches = words.stream()
                .flatMap(word -> Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                        .matcher(text)
                        .results())
                .toList();
        for (MatchResult match : matches) {
            getHighlighter()
                    .addHighlight(
                            match.start(),
                            match.end(),
                            new DefaultHighlighter.DefaultHighlightPainter(Palette.MATCH.color()));
        }
        return matches;
    }

    private static HTMLEditorKit themedKit() {
        StyleSheet styles = new StyleSheet();
        styles.addStyleSheet(new HTMLEditorKit().getStyleSheet());
        styles.addRule("""
                p { margin-top: 8px }
                h1 { font-size: 170%%; margin-bottom: 0 }
                h2 { font-size: 130%%; margin-top: 20px; margin-bottom: 0 }
                h3 { font-size: 110%%; margin-top: 14px; margin-bottom: 0 }
                a { color: %s }
                code, pre { font-family: '%s'; font-size: 95%% }
                pre { background: %s; padding: 8px; margin-top: 8px }
                table { margin-top: 8px }
                th, td { text-align: left; vertical-align: top; padding: 4px 8px 4px 0; border-bottom: 1px solid %s }
                """.formatted(Palette.ACCENT.hex(), Theme.CODE_FONT, Palette.PANEL.hex(), Palette.LINE.hex()));
        return new HTMLEditorKit() {
            @Override
            public StyleSheet getStyleSheet() {
                return styles;
            }
        };
    }
}
