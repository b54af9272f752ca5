package lamplight.ide.play.agi;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import lamplight.agi.engine.Machine;
import lamplight.agi.engine.Mouse;

/** Tells the game where the pointer is on its screen, and which button is down. */
final class MouseInput extends MouseAdapter {
    private final PixelScreen screen;
    private final Consumer<Consumer<Machine>> game;

    MouseInput(PixelScreen screen, Consumer<Consumer<Machine>> game) {
        this.screen = screen;
        this.game = game;
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        Point pixel = screen.toPixel(event.getPoint());
        game.accept(machine -> machine.point(pixel.x, pixel.y));
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        mouseMoved(event);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        int button = SwingUtilities.isRightMouseButton(event) ? Mouse.RIGHT : Mouse.LEFT;
        mouseMoved(event);
        game.accept(machine -> machine.holdButton(button));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        game.accept(machine -> machine.holdButton(Mouse.NO_BUTTON));
    }
}
