package lamplight.ide.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.geom.Path2D;
import java.util.List;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Palette;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.prose.ProseWord;
import lamplight.prose.SpellingReport;
import lamplight.text.Range;
import lamplight.text.Span;

/** What is marked in one editor, and how it is drawn over the text. Only what is in view costs anything to draw. */
public final class Annotations {
    private static final int WAVE = 2;
    private static final int DOT = 2;

    public final Marks<Diagnostic> problems;
    public final Marks<ProseWord> misspellings;
    public final Marks<Span> occurrences;
    public final Marks<Range> matches;
    final Marks<Span> unreached;

    private final CodeArea area;

    /** Where the author is typing, or -1 once the caret has gone elsewhere. */
    private int typingAt = -1;

    Annotations(OpenDocument document, CodeArea area, Runnable repaint) {
        this.area = area;
        problems = new Marks<>(document, repaint);
        misspellings = new Marks<>(document, repaint);
        occurrences = new Marks<>(document, repaint);
        matches = new Marks<>(document, repaint);
        unreached = new Marks<>(document, repaint);
        document.analysis()
                .watch(analysis ->
                        problems.set(analysis.map(Analysis::diagnostics).orElse(List.of()), Diagnostic::span));
        document.spelling()
                .watch(report ->
                        misspellings.set(report.map(SpellingReport::misspelt).orElse(List.of()), ProseWord::span));
        followTyping();
        area.paintOver(this::paint);
    }

    private void followTyping() {
        area.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                if (Character.isLetter(event.getKeyChar())
                        || event.getKeyChar() == '\''
                        || event.getKeyChar() == '\b') {
                    SwingUtilities.invokeLater(() -> typingAt = area.getCaretPosition());
                }
            }
        });
        area.addCaretListener(event -> {
            if (typingAt >= 0 && event.getDot() != typingAt) {
                if (!misspellings.touching(typingAt, typingAt).isEmpty()) {
                    area.repaint();
                }
                typingAt = -1;
            }
        });
    }

    /** The marks on the lines between two heights. */
    <T> List<Marks.Mark<T>> within(Marks<T> marks, Rectangle view) {
        if (marks.all().isEmpty()) {
            return List.of();
        }
        int first = area.viewToModel2D(new Point(0, view.y));
        int last = area.viewToModel2D(new Point(area.getWidth(), view.y + view.height));
        return marks.touching(first, last).stream()
                .filter(mark -> !area.getFoldManager().isLineHidden(area.lineOf(mark.start())))
                .toList();
    }

    private void paint(Graphics2D graphics) {
        Rectangle view = graphics.getClipBounds();
        graphics.setColor(Palette.ACCENT.faded(0.15));
        within(occurrences, view).forEach(mark -> rowsOf(mark).forEach(graphics::fill));
        graphics.setColor(Palette.WARNING.faded(0.28));
        within(matches, view).stream()
                .filter(mark -> mark.start() != area.getSelectionStart() || mark.end() != area.getSelectionEnd())
                .forEach(mark -> rowsOf(mark).forEach(graphics::fill));
        graphics.setColor(Palette.SPELLING.color());
        for (Marks.Mark<ProseWord> mark : within(misspellings, view)) {
            // A word is not misspelt until it is finished.
            if (mark.end() != typingAt && mark.end() > mark.start()) {
                rowsOf(mark).forEach(row -> dotUnder(row, graphics));
            }
        }
        Rectangle visible = area.getVisibleRect();
        graphics.setStroke(new BasicStroke(UIScale.scale(1f)));
        for (Marks.Mark<Diagnostic> mark : within(problems, view)) {
            graphics.setColor(Palette.of(mark.value().severity()));
            rowsOf(mark)
                    .forEach(row -> graphics.draw(squiggleUnder(
                            row.intersection(new Rectangle(visible.x, row.y, visible.width, row.height)))));
        }
    }

    /** Only a mark's first line is drawn. */
    private List<Rectangle> rowsOf(Marks.Mark<?> mark) {
        return area.boxesOf(mark.start(), Math.min(mark.end(), area.endOfLine(area.lineOf(mark.start()))));
    }

    private static void dotUnder(Rectangle row, Graphics2D graphics) {
        int dot = UIScale.scale(DOT);
        for (int x = row.x; x + dot <= row.x + row.width; x += 2 * dot) {
            graphics.fillOval(x, row.y + row.height - dot - 1, dot, dot);
        }
    }

    private static Shape squiggleUnder(Rectangle row) {
        float wave = UIScale.scale((float) WAVE);
        float bottom = row.y + row.height - 1;
        Path2D.Float squiggle = new Path2D.Float();
        squiggle.moveTo(row.x, bottom);
        for (int step = 1; step * wave <= row.width; step++) {
            squiggle.lineTo(row.x + step * wave, bottom - step % 2 * wave);
        }
        return squiggle;
    }
}
