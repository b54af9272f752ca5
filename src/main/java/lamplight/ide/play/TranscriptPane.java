package lamplight.ide.play;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.TextWriter;
import lamplight.ide.ui.Widgets;
import lamplight.language.play.Output;
import lamplight.playtest.Timeline;
import lamplight.project.play.Play;

/**
 * The turns so far. It redraws only from the first turn that differs, so nothing flickers. A click goes back to a
 * turn, and Ctrl+click goes to the line that printed something.
 */
public final class TranscriptPane extends JTextPane {
    /** Older turns scroll away for good, so that a very long play stays quick to draw. */
    private static final int MOST_TURNS = 1000;

    private static final int NONE = -1;

    /** Writes turns in one language's style. {@code latest} is true for the last turn that printed anything. */
    public interface TurnFormatter {
        void echo(Timeline turn, boolean latest, TextWriter writer);

        void output(Output output, boolean latest, TextWriter writer);
    }

    /** A turn, where its text starts, and where each of its outputs ends. */
    private record Shown(Timeline turn, boolean latest, int start, List<Integer> outputEnds) {}

    private final TurnFormatter formatter;
    private final PlayContext context;
    private final List<Shown> shown = new ArrayList<>();
    private OptionalInt firstChange = OptionalInt.empty();
    private int hovered = NONE;

    /** Where the last turn that printed anything starts. */
    private int latestStart;

    private boolean keepsToNewest;

    public TranscriptPane(TurnFormatter formatter, PlayContext context) {
        this.formatter = formatter;
        this.context = context;
        Widgets.named(this, "Transcript");
        setEditable(false);
        setMargin(new Insets(10, 14, 10, 14));
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        // The text grows again after it has been scrolled, when a scroll bar narrows it.
        Listeners.onResize(this, this::followNewestTurn);
        Pointer pointer = new Pointer();
        addMouseListener(pointer);
        addMouseMotionListener(pointer);
        Command.bind(this, "ENTER", () -> rewindTo(positionAt(getCaretPosition())));
        Command.bind(this, "menu B", () -> showSourceOf(getCaretPosition()));
    }

    /** Shows a play, with only so many of the last turn's outputs. */
    public void show(Play play, int outputsOfLastTurn) {
        Timeline timeline = play.timeline();
        boolean wasAtEnd = shown.isEmpty()
                || topOf(latestStart)
                        .filter(top -> top > getVisibleRect().getMaxY())
                        .isEmpty();
        List<Timeline> turns = visibleTurns(timeline, outputsOfLastTurn);
        int latest = turns.size() - 1;
        while (latest > 0
                && turns.get(latest).turn().echo().isEmpty()
                && turns.get(latest).turn().output().isEmpty()) {
            latest--;
        }
        int kept = 0;
        // The last turn, old or new, is always written again, because it may be only partly shown.
        while (kept < Math.min(shown.size() - 1, latest)
                && !shown.get(kept).latest()
                && shown.get(kept).turn().turn().looksLike(turns.get(kept).turn())) {
            shown.set(
                    kept,
                    new Shown(
                            turns.get(kept),
                            false,
                            shown.get(kept).start(),
                            shown.get(kept).outputEnds()));
            kept++;
        }
        TextWriter writer = new TextWriter(getStyledDocument());
        writer.truncate(kept < shown.size() ? shown.get(kept).start() : 0);
        shown.subList(kept, shown.size()).clear();
        for (int position = kept; position < turns.size(); position++) {
            Timeline turn = turns.get(position);
            shown.add(write(turn, outputsOf(turn, timeline, outputsOfLastTurn), position >= latest, writer));
        }
        firstChange = play.firstChange();
        hover(NONE);
        repaint();
        latestStart = shown.get(latest).start();
        keepsToNewest = wasAtEnd || play.arrival() != Play.Arrival.REPLAYED;
        followNewestTurn();
    }

    private void followNewestTurn() {
        if (keepsToNewest) {
            showNewestTurn();
        }
    }

    /** A turn that is too long for the pane is shown from its start. */
    void showNewestTurn() {
        SwingUtilities.invokeLater(() -> {
            scrollRectToVisible(new Rectangle(0, getPreferredSize().height - 1, 1, 1));
            topOf(latestStart)
                    .ifPresent(top -> scrollRectToVisible(new Rectangle(0, latestStart == 0 ? 0 : top, 1, 1)));
        });
    }

    /** The room that so many lines of story take, with the margins. */
    public int heightOf(int lines) {
        float line = getFontMetrics(getFont()).getHeight() * (1 + TextWriter.LINE_SPACING);
        return Math.round(lines * line) + getInsets().top + getInsets().bottom;
    }

    /** Forgets what is drawn, so that the next {@link #show} draws it all in new colours or fonts. */
    public void forget() {
        shown.clear();
    }

    /** Scrolls to the turn with this number. */
    void reveal(int turn) {
        boundsOfTurn(positionOf(turn)).ifPresent(this::scrollRectToVisible);
    }

    private static List<Output> outputsOf(Timeline turn, Timeline last, int outputsOfLastTurn) {
        List<Output> outputs = turn.turn().output();
        return turn.equals(last) ? outputs.subList(0, Math.min(outputs.size(), outputsOfLastTurn)) : outputs;
    }

    private static List<Timeline> visibleTurns(Timeline timeline, int outputsOfLastTurn) {
        List<Timeline> history = timeline.history();
        int earliest = Math.max(0, (history.size() / MOST_TURNS - 1) * MOST_TURNS);
        int first = history.size() - 1;
        while (first > earliest
                && !outputsOf(history.get(first), timeline, outputsOfLastTurn).contains(new Output.ClearScreen())) {
            first--;
        }
        return history.subList(first, history.size());
    }

    private Shown write(Timeline turn, List<Output> outputs, boolean latest, TextWriter writer) {
        int start = writer.length();
        int cleared = outputs.lastIndexOf(new Output.ClearScreen());
        if (cleared < 0) {
            formatter.echo(turn, latest, writer);
        }
        List<Integer> ends = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            if (i > cleared) {
                formatter.output(outputs.get(i), latest, writer);
            }
            ends.add(writer.length());
        }
        return new Shown(turn, latest, start, ends);
    }

    private int positionOf(int turn) {
        return shown.isEmpty() ? NONE : turn - shown.get(0).turn().number();
    }

    private int positionAt(int offset) {
        int position = shown.size() - 1;
        while (position > 0 && shown.get(position).start() >= offset) {
            position--;
        }
        return position;
    }

    private void rewindTo(int position) {
        if (position >= 0 && position < shown.size() - 1) {
            context.controller().rewindTo(shown.get(position).turn().number());
        }
    }

    private void showSourceOf(int offset) {
        Shown turn = shown.get(positionAt(offset));
        IntStream.range(0, turn.outputEnds().size())
                .filter(i -> turn.outputEnds().get(i) >= offset + (isAtLineStart(offset) ? 1 : 0))
                .mapToObj(i -> turn.turn().turn().output().get(i))
                .findFirst()
                .flatMap(Output::source)
                .ifPresentOrElse(
                        context.navigator()::show, () -> context.status().say("No line of the game printed that."));
    }

    private boolean isAtLineStart(int offset) {
        return getStyledDocument().getParagraphElement(offset).getStartOffset() == offset;
    }

    /** The top of the first line that starts at or after an offset. */
    private Optional<Integer> topOf(int offset) {
        int lineStart = isAtLineStart(offset)
                ? offset
                : getStyledDocument().getParagraphElement(offset).getEndOffset();
        return Widgets.boundsOf(this, lineStart).map(bounds -> bounds.y);
    }

    private Optional<Rectangle> boundsOfTurn(int position) {
        if (position < 0 || position >= shown.size()) {
            return Optional.empty();
        }
        int end = position + 1 < shown.size()
                ? shown.get(position + 1).start()
                : getDocument().getLength();
        int margin = UIScale.scale(3);
        return topOf(shown.get(position).start())
                .flatMap(top -> Widgets.boundsOf(this, Math.max(0, end - 1))
                        .map(last ->
                                new Rectangle(0, top - margin, getWidth(), last.y + last.height - top + 2 * margin)));
    }

    private void hover(int position) {
        int earlier = position < shown.size() - 1 ? position : NONE;
        if (earlier != hovered) {
            hovered = earlier;
            setToolTipText(earlier == NONE ? null : "Click to go on from this turn");
            repaint();
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        tint(graphics, hovered, Palette.ACCENT);
        firstChange.ifPresent(turn -> tint(graphics, positionOf(turn), Palette.WARNING));
    }

    private void tint(Graphics graphics, int position, Palette colour) {
        boundsOfTurn(position).ifPresent(bounds -> {
            graphics.setColor(colour.faded(0.1));
            graphics.fillRect(bounds.x, bounds.y, bounds.width, bounds.height);
            graphics.setColor(colour.color());
            graphics.fillRect(bounds.x, bounds.y, UIScale.scale(3), bounds.height);
        });
    }

    private final class Pointer extends MouseAdapter {
        @Override
        public void mouseClicked(MouseEvent event) {
            int offset = viewToModel2D(event.getPoint());
            if (shown.isEmpty() || !SwingUtilities.isLeftMouseButton(event)) {
                return;
            }
            if (Widgets.hasMenuModifier(event)) {
                showSourceOf(offset);
            } else if (getSelectedText() == null) {
                rewindTo(turnAt(event.getPoint()));
            }
        }

        private int turnAt(Point point) {
            return positionAt(viewToModel2D(new Point(getWidth(), point.y)));
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            setCursor(Cursor.getPredefinedCursor(
                    Widgets.hasMenuModifier(event) ? Cursor.HAND_CURSOR : Cursor.DEFAULT_CURSOR));
            hover(Widgets.hasMenuModifier(event) ? NONE : turnAt(event.getPoint()));
        }

        @Override
        public void mouseExited(MouseEvent event) {
            hover(NONE);
        }
    }
}
