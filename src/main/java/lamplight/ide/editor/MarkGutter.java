package lamplight.ide.editor;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.event.MouseEvent;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import javax.swing.Icon;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.language.ColourValue;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** The column beside the line numbers: an icon for each line's worst problem, or else the colour that it sets, and a bar for each unreached line. */
final class MarkGutter extends JComponent {
    private static final int COLUMN = 22;
    private static final int SWATCH = 12;

    private final Editor editor;
    private final CodeArea area;
    private final Annotations annotations;
    private final Map<Severity, Icon> icons = new EnumMap<>(Severity.class);

    MarkGutter(Editor editor) {
        this.editor = editor;
        area = editor.area();
        annotations = editor.annotations();
        setToolTipText("");
        Listeners.onPress(this, event -> click(event.getY()));
    }

    private void click(int y) {
        Optional<Marks.Mark<Diagnostic>> problem = problemsAt(y).stream().findFirst();
        if (problem.isPresent()) {
            area.setCaretPosition(problem.get().start());
            area.requestFocusInWindow();
        } else if (hasColourAt(y)) {
            area.setCaretPosition(area.endOfLine(lineAt(y)));
            area.requestFocusInWindow();
            SwingUtilities.invokeLater(() -> editor.colourRequests().send(editor));
        }
    }

    private int lineAt(int y) {
        return area.lineOf(area.viewToModel2D(new Point(0, y)));
    }

    private boolean hasColourAt(int y) {
        return editor.colourOn(lineAt(y)).isPresent();
    }

    @Override
    public Dimension getPreferredSize() {
        return new Dimension(UIScale.scale(COLUMN), 1);
    }

    private List<Marks.Mark<Diagnostic>> problemsAt(int y) {
        return annotations.within(annotations.problems, new Rectangle(0, y, 0, 0));
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        String messages = problemsAt(event.getY()).stream()
                .map(mark -> mark.value().message())
                .collect(joining("\n"));
        if (messages.isEmpty() && hasColourAt(event.getY())) {
            return "Click to choose a colour";
        }
        if (messages.isEmpty()) {
            return annotations
                            .within(annotations.unreached, new Rectangle(0, event.getY(), 0, 0))
                            .isEmpty()
                    ? null
                    : "No walkthrough reaches this line";
        }
        return Widgets.tooltip(messages);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Rectangle view = graphics.getClipBounds();
        graphics.setColor(Palette.BACKGROUND.color());
        graphics.fillRect(view.x, view.y, view.width, view.height);
        graphics.setColor(Palette.WARNING.color());
        for (Marks.Mark<Span> mark : annotations.within(annotations.unreached, view)) {
            area.boundsOf(mark.start())
                    .ifPresent(row -> graphics.fillRect(UIScale.scale(1), row.y, UIScale.scale(3), row.height));
        }
        Map<Integer, Severity> worst = new HashMap<>();
        for (Marks.Mark<Diagnostic> mark : annotations.within(annotations.problems, view)) {
            area.boundsOf(mark.start())
                    .ifPresent(row -> worst.merge(
                            row.y, mark.value().severity(), BinaryOperator.minBy(Comparator.naturalOrder())));
        }
        paintColours(graphics, view, worst.keySet());
        worst.forEach((top, severity) -> {
            Icon icon = icons.computeIfAbsent(severity, Icons::of);
            icon.paintIcon(this, graphics, UIScale.scale(5), top + (area.getLineHeight() - icon.getIconHeight()) / 2);
        });
    }

    private void paintColours(Graphics graphics, Rectangle view, Set<Integer> takenRows) {
        Graphics2D smooth = Widgets.smooth(graphics);
        int size = UIScale.scale(SWATCH);
        int line = -1;
        for (int y = view.y; y < view.getMaxY() + area.getLineHeight(); y += area.getLineHeight()) {
            int next = lineAt(y);
            if (next != line) {
                line = next;
                Optional<Integer> rgb = editor.colourOn(line).flatMap(ColourValue::rgb);
                Optional<Rectangle> row = rgb.isEmpty() ? Optional.empty() : area.boundsOf(area.startOfLine(line));
                row.filter(box -> !takenRows.contains(box.y)).ifPresent(box -> {
                    Shape swatch = new RoundRectangle2D.Float(
                            UIScale.scale(7), box.y + (box.height - size) / 2f, size, size, size / 3f, size / 3f);
                    smooth.setColor(new Color(rgb.orElseThrow()));
                    smooth.fill(swatch);
                    smooth.setColor(Palette.FAINT.color());
                    smooth.draw(swatch);
                });
            }
        }
        smooth.dispose();
    }
}
