package lamplight.ide.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import lamplight.ide.ui.Theme;
import lamplight.map.chart.ChartSpot;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.testing.Charts;
import lamplight.testing.ManualLoop;
import lamplight.testing.PatientRobot;
import lamplight.testing.TestScreen;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestScreen.class)
class ChartViewTest {
    private static final int LAST_LOCK = 40;

    private final ManualLoop loop = new ManualLoop();
    private final Worker worker = new Worker("chart", loop);
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private Robot robot;
    private ChartView view;
    private ChartCanvas canvas;

    @BeforeEach
    void showALongChartInASmallPanel() {
        robot = PatientRobot.create();
        JFrame frame = GuiActionRunner.execute(() -> {
            Theme.install();
            Theme.LIGHT.apply();
            view = new ChartView(worker, new Property<>(false), () -> {}, drawing -> {}, new Recorder());
            JFrame small = new JFrame();
            small.add(view);
            return small;
        });
        robot.showWindow(frame, new Dimension(280, 330));
        canvas = robot.finder().findByType(ChartCanvas.class);
        GuiActionRunner.execute(() -> {
            view.show(Charts.locks(LAST_LOCK / 2));
            loop.runUntil(() -> !canvas.drawing().spots().isEmpty());
        });
    }

    @AfterEach
    void close() {
        worker.close();
        robot.cleanUp();
    }

    @Test
    void itStartsReadableAtTheTopAndFollowsThePlay() {
        assertThat(isInView(1)).isTrue();
        assertThat(boundsOf(1).height).isGreaterThan(30);

        doUpTo(21);
        assertThat(isInView(22)).isTrue();

        doUpTo(LAST_LOCK);
        assertThat(isInView(LAST_LOCK)).isTrue();
    }

    @Test
    void aViewThatTheAuthorHasMovedStaysPut() {
        robot.focusAndWaitForFocusGain(canvas);
        robot.pressAndReleaseKey(KeyEvent.VK_MINUS);
        Rectangle before = boundsOf(1);

        doUpTo(21);

        assertThat(boundsOf(1)).isEqualTo(before);
    }

    @Test
    void theMouseAndTheKeysChooseSteps() {
        Rectangle key = boundsOf(1);

        robot.click(canvas, new Point((int) key.getCenterX(), (int) key.getCenterY()));
        robot.pressAndReleaseKeys(KeyEvent.VK_DOWN, KeyEvent.VK_ENTER);

        assertThat(heard).containsExactly("select get key 1", "select unlock door 1", "open unlock door 1");
        assertThat(GuiActionRunner.execute(() -> canvas.getToolTipText())).contains("get key 1<br>Belfry");
    }

    private void doUpTo(int last) {
        Set<Integer> done = IntStream.rangeClosed(1, last).boxed().collect(Collectors.toSet());
        GuiActionRunner.execute(() -> view.showDone(done));
    }

    private Rectangle boundsOf(int step) {
        return GuiActionRunner.execute(() ->
                canvas.viewport().toPanel(canvas.drawing().spots().get(step - 1).box()));
    }

    private boolean isInView(int step) {
        return new Rectangle(canvas.getSize()).contains(boundsOf(step));
    }

    private final class Recorder implements ChartView.Listener {
        @Override
        public void select(ChartSpot spot) {
            heard.add("select " + ((ChartSpot.OfStep) spot).step().command());
        }

        @Override
        public void open(ChartSpot spot) {
            heard.add("open " + ((ChartSpot.OfStep) spot).step().command());
        }
    }
}
