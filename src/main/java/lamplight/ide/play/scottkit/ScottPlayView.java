package lamplight.ide.play.scottkit;

import java.awt.Font;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import lamplight.ide.play.GameOverBar;
import lamplight.ide.play.PlayContext;
import lamplight.ide.play.PlayView;
import lamplight.ide.play.TranscriptPane;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.playtest.Timeline;
import lamplight.project.play.Play;
import lamplight.scottkit.engine.RoomScene;
import net.miginfocom.swing.MigLayout;

/** A Scott Adams game: the room on top, the transcript, and a line to type on. */
public final class ScottPlayView implements PlayView {
    private final PlayContext context;
    private final JPanel panel =
            Widgets.contentPanel(new MigLayout("insets 0, gap 0, wrap, hidemode 3", "[grow, fill]"));
    private final RoomPane room;
    private final TranscriptPane transcript;
    private final CommandLineField input;
    private final GameOverBar gameOver;
    private final Timer pause = Widgets.delayed(Output.Pause.MILLISECONDS, this::reveal);
    private Optional<Play> play = Optional.empty();

    /** How many of the last turn's outputs are on show. It stops short at each pause. */
    private int revealed;

    public ScottPlayView(PlayContext context) {
        this.context = context;
        room = new RoomPane(context);
        transcript = new TranscriptPane(new ScottTurnFormatter(), context);
        input = new CommandLineField(this::submit);
        gameOver = new GameOverBar(context.controller());
        JScrollPane roomScroller = Widgets.scrolling(room);
        Listeners.onResize(room, panel::revalidate);
        List.of(room, transcript).forEach(input::takeTypingFrom);
        panel.add(roomScroller, "wmin 0, h pref:pref:50%");
        panel.add(new JSeparator());
        panel.add(Widgets.scrolling(transcript), "wmin 0, h 0:0:, pushy, growy");
        panel.add(input, "gap 10 10 4 10");
        panel.add(gameOver, "wmin 0");
        Theme.paintWith(panel, () -> {
            transcript.forget();
            draw();
        });
    }

    /** Enter on an empty line cuts a pause short. */
    private void submit(String command) {
        if (!command.isEmpty()) {
            context.controller().send(command);
        } else if (pause.isRunning()) {
            reveal();
        }
    }

    @Override
    public void show(Play next) {
        play = Optional.of(next);
        revealed = next.arrival() == Play.Arrival.PLAYED
                ? 0
                : next.timeline().turn().output().size();
        reveal();
    }

    private void reveal() {
        pause.stop();
        List<Output> outputs = play.orElseThrow().timeline().turn().output();
        while (revealed < outputs.size() && !pause.isRunning()) {
            Output output = outputs.get(revealed++);
            if (output instanceof Output.Pause) {
                pause.restart();
            } else if (output instanceof Output.SaveRequest request) {

                SwingUtilities.invokeLater(() -> context.savedGames().store(context.game(), request.saved()));
            }
        }
        draw();
    }

    private void draw() {
        if (play.isEmpty()) {
            return;
        }
        Timeline timeline = play.get().timeline();
        Scene scene = timeline.scene();
        if (pause.isRunning() && timeline.turn().output().get(revealed - 1) instanceof Output.Pause held) {
            scene = held.scene();
        }
        room.show((RoomScene) scene);
        transcript.show(play.get(), revealed);

        boolean over = timeline.isOver() && !pause.isRunning();
        boolean hadFocus = Widgets.holdsFocus(panel);
        input.setVisible(!over);
        gameOver.setVisible(over);
        if (hadFocus) {
            takeFocus();
        }
        panel.revalidate();
    }

    @Override
    public void useFont(Font font) {
        List.of(room, transcript, input).forEach(part -> part.setFont(font));
    }

    @Override
    public JComponent component() {
        return panel;
    }

    @Override
    public void takeFocus() {
        (input.isVisible() ? input : transcript).requestFocusInWindow();
    }

    @Override
    public TranscriptPane transcript() {
        return transcript;
    }
}
