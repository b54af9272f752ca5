package lamplight.ide.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class WheelTest {
    private final Viewport viewport = new Viewport();

    private void scroll(Wheel wheel, int modifiers, double notches) {
        wheel.apply(
                new MouseWheelEvent(
                        new JPanel(),
                        MouseEvent.MOUSE_WHEEL,
                        0,
                        modifiers,
                        0,
                        0,
                        0,
                        0,
                        0,
                        false,
                        MouseWheelEvent.WHEEL_UNIT_SCROLL,
                        1,
                        0,
                        notches),
                viewport);
    }

    @Test
    void aMacsTrackpadPansBothWays() {
        scroll(Wheel.PANS, 0, 0.5);
        assertThat(viewport.origin().x).isZero();
        assertThat(viewport.origin().y).isNegative();

        scroll(Wheel.PANS, InputEvent.SHIFT_DOWN_MASK, -0.5);
        assertThat(viewport.origin().x).isPositive();
        assertThat(viewport.scale()).isEqualTo(1);
    }

    @Test
    void withCommandItZooms() {
        scroll(Wheel.PANS, InputEvent.META_DOWN_MASK, -1);

        assertThat(viewport.scale()).isGreaterThan(1);
    }

    @Test
    void elsewhereTheWheelZoomsAndOnlyASidewaysScrollPans() {
        scroll(Wheel.ZOOMS, InputEvent.SHIFT_DOWN_MASK, 1);
        assertThat(viewport.origin().x).isNegative();
        assertThat(viewport.scale()).isEqualTo(1);

        scroll(Wheel.ZOOMS, 0, 1);
        assertThat(viewport.scale()).isLessThan(1);
    }
}
