package lamplight.ide.canvas;

import java.util.stream.Stream;
import javax.swing.JPanel;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Property;
import net.miginfocom.swing.MigLayout;

/** A canvas, with its buttons beside it and its legend beneath. */
public final class CanvasPanel extends JPanel {
    private final LegendStrip legend;

    public CanvasPanel(
            DrawingCanvas<?> canvas,
            DrawingKind kind,
            Property<Boolean> showsLegend,
            Runnable maximise,
            Runnable export) {
        super(new MigLayout("insets 0, gap 0, hidemode 3", "[grow, fill][]", "[grow, fill][]"));
        Widgets.styled(this, "content");
        legend = new LegendStrip(canvas.drawing().legend(), kind.addedMarks());
        String subject = "the " + kind.noun();
        JPanel tools = Widgets.contentPanel(new MigLayout("insets 4 2 4 4, wrap, gap 0, novisualpadding"));
        Stream.of(
                        new Command("Fill the window with " + subject, maximise).icon(Icons.MAXIMISE),
                        new Command("Fit " + subject, canvas::fit).icon(Icons.FIT),
                        new Command("Zoom in on " + subject, () -> canvas.zoom(DrawingCanvas.ZOOM_STEP))
                                .icon(Icons.PLUS),
                        new Command("Zoom out of " + subject, () -> canvas.zoom(1 / DrawingCanvas.ZOOM_STEP))
                                .icon(Icons.MINUS),
                        Command.toggle("Legend", showsLegend).icon(Icons.LEGEND),
                        new Command("Export " + subject, export).icon(Icons.EXPORT))
                .forEach(command -> tools.add(Widgets.iconButton(command)));
        add(canvas, "w 0:0:, h 0:0:");
        add(tools, "spany 2, hmin 0, wrap");
        add(legend, "wmin 0");
    }

    public void showLegend(boolean wanted) {
        legend.setVisible(wanted);
    }
}
