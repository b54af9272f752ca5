package lamplight.ide.play;

import java.awt.Insets;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.DefaultCaret;
import lamplight.ide.ui.Widgets;
import lamplight.language.play.Output;
import lamplight.playtest.Timeline;

/** The turns so far. It redraws only from the first turn that differs, so nothing flickers. */
public final class TranscriptPane extends JTextPane {
    /** Older turns scroll away for good, so that a very long play stays quick to draw. */
    private static final int MOST_TURNS = 1000;

    /** Writes turns in one language's style. */
    public interface Typesetter {
        void echo(Timeline turn, TextWriter writer);

        void output(Output output, TextWriter writer);
    }

    private record Shown(Timeline turn, int start) {}

    private final Typesetter typesetter;
    private final List<Shown> shown = new ArrayList<>();

    public TranscriptPane(Typesetter typesetter) {
        this.typesetter = typesetter;
        Widgets.named(this, "Transcript");
        setEditable(false);
        setMargin(new Insets(10, 14, 10, 14));
        ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    }

    /** Shows a timeline, with only so many of the last turn's outputs. */
    public void show(Timeline timeline, int outputsOfLastTurn) {
        List<Timeline> turns = visibleTurns(timeline, outputsOfLastTurn);
        int kept = 0;
        // The last turn, old or new, is always written again, because it may be only partly shown.
        while (kept < Math.min(shown.size(), turns.size()) - 1
                && shown.get(kept).turn().turn().equals(turns.get(kept).turn())) {
            shown.set(kept, new Shown(turns.get(kept), shown.get(kept).start()));
            kept++;
        }
        TextWriter writer = new TextWriter(getStyledDocument());
        writer.truncate(kept < shown.size() ? shown.get(kept).start() : 0);
        shown.subList(kept, shown.size()).clear();
        for (Timeline turn : turns.subList(kept, turns.size())) {
            shown.add(new Shown(turn, writer.length()));
            write(turn, outputsOf(turn, timeline, outputsOfLastTurn), writer);
        }
        SwingUtilities.invokeLater(() -> scrollRectToVisible(new Rectangle(0, getPreferredSize().height - 1, 1, 1)));
    }

    /** Forgets what is drawn, so that the next {@link #show} draws it all in new colours or fonts. */
    public void forget() {
        shown.clear();
    }

    /** Where the last turn's text starts. */
    public int startOfLastTurn() {
        return shown.isEmpty() ? 0 : shown.get(shown.size() - 1).start();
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

    private void write(Timeline turn, List<Output> outputs, TextWriter writer) {
        int cleared = outputs.lastIndexOf(new Output.ClearScreen());
        if (cleared < 0) {
            typesetter.echo(turn, writer);
        }
        outputs.subList(cleared + 1, outputs.size()).forEach(output -> typesetter.output(output, writer));
    }
}
