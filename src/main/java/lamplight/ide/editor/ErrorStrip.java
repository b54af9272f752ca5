package lamplight.ide.editor;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.Optional;
import javax.swing.JComponent;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.language.Diagnostic;
import org.jspecify.annotations.Nullable;

/** The strip beside the scroll bar, which shows where the whole file's problems and matches are. A click goes to a problem. */
final class ErrorStrip extends JComponent {
    private static final int COLUMN = 12;
    private static final int REACH = 5;

    private final Editor editor;

    ErrorStrip(Editor editor) {
        this.editor = editor;
        setToolTipText("");
        Listeners.onPress(
                this,
                event -> problemNear(event.getY()).ifPresent(mark -> {
                    editor.jumpTo(mark.start(), mark.end());
                    editor.area().requestFocusInWindow();
                }));
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(UIScale.scale(COLUMN), 1);
    }

    private int heightOf(Marks.Mark<?> mark) {
        CodeArea area = editor.area();
        double lineHeight =
                Math.min(area.getLineHeight(), (double) (getHeight() - UIScale.scale(2 * REACH)) / area.getLineCount());
        return UIScale.scale(REACH) + (int) ((area.lineOf(mark.start()) + 0.5) * lineHeight);
    }

    private Optional<Marks.Mark<Diagnostic>> problemNear(int y) {
        return editor.annotations().problems.all().stream()
                .filter(mark -> Math.abs(heightOf(mark) - y) <= UIScale.scale(REACH))
                .min(Comparator.comparingInt(mark -> Math.abs(heightOf(mark) - y)));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        return problemNear(event.getY())
                .map(mark -> Widgets.tooltip(mark.value().message()))
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Palette.BACKGROUND.color());
        graphics.fillRect(0, 0, getWidth(), getHeight());
        Annotations annotations = editor.annotations();
        annotations.matches.all().forEach(mark -> tick(graphics, mark, Palette.WARNING.faded(0.3)));
        annotations.occurrences.all().forEach(mark -> tick(graphics, mark, Palette.ACCENT.faded(0.5)));
        annotations.problems.all().stream()
                .sorted(Comparator.comparing(
                                (Marks.Mark<Diagnostic> mark) -> mark.value().severity())
                        .reversed())
                .forEach(mark -> tick(graphics, mark, Palette.of(mark.value().severity())));
    }

    private void tick(Graphics graphics, Marks.Mark<?> mark, Color colour) {
        graphics.setColor(colour);
        graphics.fillRect(UIScale.scale(2), heightOf(mark), getWidth() - UIScale.scale(4), UIScale.scale(3));
    }
}
