package lamplight.ide.play;

import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.Icon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Navigator;
import lamplight.language.Diagnostic;
import lamplight.playtest.Step;
import lamplight.project.play.LiveReplay;
import lamplight.project.play.Play;
import lamplight.project.play.PlayController;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The strip under the game, which says where the play stands. It is always there, so that nothing jumps. */
final class TimelineBar extends JPanel {
    private final Navigator navigator;
    private final PlayController controller;
    private final LiveReplay live;
    private final WinSign sign;
    private final IntConsumer revealTurn;
    private final JLabel notice = Widgets.named(Widgets.mutedLabel(""), "Play notice");

    TimelineBar(PlayController controller, LiveReplay live, WinSign sign, Navigator navigator, IntConsumer revealTurn) {
        super(new MigLayout("insets 0 12 0 6, gap 0, hidemode 3, novisualpadding", "", "[26!]"));
        this.navigator = navigator;
        this.controller = controller;
        this.live = live;
        this.sign = sign;
        this.revealTurn = revealTurn;
        controller.play().onChange(this::refresh);
        live.obstacle().watch(obstacle -> refresh());
    }

    private void refresh() {
        removeAll();
        add(notice, "wmin 0, pushx");
        live.obstacle()
                .get()
                .ifPresentOrElse(
                        this::showObstacle, () -> controller.play().get().ifPresent(this::showPlay));
        sign.setBrief(getComponentCount() > 1);
        add(sign, "gapleft 6");
        revalidate();
        repaint();
    }

    private void showObstacle(Diagnostic error) {
        say(Icons.WARNING.icon(), "The text cannot run, so this is the last good game.");
        add(Widgets.link("Show error", () -> navigator.show(error.span())));
    }

    private void showPlay(Play play) {
        List<Step> waiting = play.replay().waiting();
        int turn = play.timeline().number();
        if (play.replay().obstacle().isPresent()) {
            say(
                    Icons.WARNING.icon(),
                    "Stopped at %s. %s Kept for later: %s."
                            .formatted(
                                    Wording.quote(waiting.get(0).describe()),
                                    play.replay().obstacle().get(),
                                    Wording.count(waiting.size(), "step")));
            add(Widgets.link("Retry", () -> controller.goOn(0)));
            add(Widgets.link("Skip", () -> controller.goOn(1)));
            add(Widgets.link("Discard", () -> controller.playIn(List.of())));
        } else if (play.firstChange().isPresent()) {
            int changed = play.firstChange().getAsInt();
            say(
                    Icons.RESTART.icon(),
                    "Replayed. The first change is " + (changed == 0 ? "at the start." : "in turn " + changed + "."));
            add(Widgets.link("Show", () -> revealTurn.accept(changed)));
        } else if (!waiting.isEmpty()) {
            say(
                    null,
                    "Turn %d of %d. Next: %s"
                            .formatted(
                                    turn, turn + waiting.size(), waiting.get(0).describe()));
            add(Widgets.link("Step", controller::stepForward));
            add(Widgets.link("To the end", () -> controller.goOn(0)));
        } else {
            say(null, "Turn " + turn + "  ·  seed " + play.timeline().seed());
        }
    }

    private void say(@Nullable Icon icon, String text) {
        notice.setIcon(icon);
        notice.setText(text);
        notice.setToolTipText(Widgets.tooltip(text));
    }
}
