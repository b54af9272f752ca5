package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;

/** Arranges a game: the status bar on top, the footer below, and the scroller above the panes or beside them. */
final class GameLayout extends JPanel {
    private static final int LANDSCAPE_WIDTH = 720;
    private static final double LEAST_SCROLLER = 0.32;
    private static final int LINES_OF_STORY = 8;

    final WrappingPanel status = WrappingPanel.stack(0);
    final WrappingPanel panes = WrappingPanel.stack(0);
    final WrappingPanel footer = WrappingPanel.stack(0);

    private final TranscriptPane transcript;
    private final JScrollPane story;
    private final JScrollPane controls = Widgets.scrolling(panes);

    GameLayout(TranscriptPane transcript) {
        super(null);
        this.transcript = transcript;
        story = Widgets.scrolling(transcript);
        // The arrow keys move among the buttons, which scroll themselves into view.
        for (String arrow : List.of("UP", "DOWN", "LEFT", "RIGHT")) {
            controls.getInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(Command.keyStroke(arrow), "none");
        }
        List.of(status, story, controls, footer).forEach(this::add);
        setFocusable(true);
        Widgets.named(this, "Game");
    }

    boolean isLandscape() {
        return getWidth() >= UIScale.scale(LANDSCAPE_WIDTH);
    }

    /** The width that a picture may have. */
    int columnWidth() {
        return (isLandscape() ? getWidth() / 2 : getWidth()) - UIScale.scale(44);
    }

    /** Whether the panes, shown whole, would leave too little of the story. */
    boolean isCrowded() {
        int bars = status.sizeFor(getWidth()).height + footer.sizeFor(getWidth()).height;
        int wanted = isLandscape()
                ? panes.sizeFor(getWidth() / 2).height
                : panes.sizeFor(getWidth()).height + transcript.heightOf(LINES_OF_STORY);
        return bars + wanted > getHeight();
    }

    void paintBehind(Color page, Color scroller, Color lastPane) {
        setBackground(page);
        story.getVerticalScrollBar().setBackground(scroller);
        controls.getViewport().setBackground(lastPane);
        controls.getVerticalScrollBar().setBackground(lastPane);
    }

    @Override
    public void doLayout() {
        int width = getWidth();
        int line = UIScale.scale(1);
        int top = status.sizeFor(width).height;
        int bottom = getHeight() - footer.sizeFor(width).height;
        status.setBounds(0, 0, width, top);
        footer.setBounds(0, bottom, width, getHeight() - bottom);
        int middle = bottom - top - 2 * line;
        if (isLandscape()) {
            story.setBounds(0, top + line, width / 2 - line, middle);
            controls.setBounds(width / 2, top + line, width - width / 2, middle);
        } else {
            int height = Math.min(panes.sizeFor(width).height, (int) (middle * (1 - LEAST_SCROLLER)));
            story.setBounds(0, top + line, width, middle - height - line);
            controls.setBounds(0, bottom - line - height, width, height);
        }
        // Left to itself, a scroll bar stays for as long as the width that it takes makes the rows wrap.
        boolean fits = panes.sizeFor(controls.getWidth()).height <= controls.getHeight();
        controls.setVerticalScrollBarPolicy(
                fits ? JScrollPane.VERTICAL_SCROLLBAR_NEVER : JScrollPane.VERTICAL_SCROLLBAR_ALWAYS);
    }
}
