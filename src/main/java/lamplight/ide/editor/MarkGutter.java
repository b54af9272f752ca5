package lamplight.ide.editor;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import javax.swing.Icon;
import javax.swing.JComponent;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Widgets;
import lamplight.language.Diagnostic;
import lamplight.language.Severity;
import lamplight.text.Span;
import org.jspecify.annotations.Nullable;

/** The column beside the line numbers: an icon for each line's worst problem, and a bar for each unreached line. */
final class MarkGutter extends JComponent {
    private static final int COLUMN = 24;

    private final CodeArea area;
    private final Annotations annotations;
    private final Map<Severity, Icon> icons = new EnumMap<>(Severity.class);

    MarkGutter(CodeArea area, Annotations annotations) {
        this.area = area;
        this.annotations = annotations;
        setToolTipText("");
        Widgets.onPress(
                this,
                event -> problemsAt(event.getY()).stream().findFirst().ifPresent(mark -> {
                    area.setCaretPosition(mark.start());
                    area.requestFocusInWindow();
                }));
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
        worst.forEach((top, severity) -> {
            Icon icon = icons.computeIfAbsent(severity, Icons::of);
            icon.paintIcon(this, graphics, UIScale.scale(6), top + (area.getLineHeight() - icon.getIconHeight()) / 2);
        });
    }
}
