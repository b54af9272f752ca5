package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Widgets;
import lamplight.text.Html;

/** A button in a game's own colours, whose words may have markup, and wrap. */
final class GameButton extends JButton implements Wrapping {
    private static final int SIDE = 8;
    private static final int TOP = 3;
    private static final int ARC = 9;

    private final RichText text;
    private final ColourScheme.ColourPair colourPair;

    GameButton(String html, TextStyle textStyle, ColourScheme.ColourPair colourPair) {
        this.colourPair = colourPair;
        text = new RichText(html, textStyle, colourPair);
        Widgets.literal(this).setText(Html.toPlainText(html));
        setBorder(BorderFactory.createEmptyBorder());
        setContentAreaFilled(false);
        setRolloverEnabled(true);
        setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        Command.bind(this, "ENTER", () -> doClick(0));
    }

    @Override
    public Dimension sizeFor(int width) {
        Dimension inner = text.sizeFor(width - 2 * UIScale.scale(SIDE));
        return new Dimension(inner.width + 2 * UIScale.scale(SIDE), inner.height + 2 * UIScale.scale(TOP));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D smooth = Widgets.smooth(graphics);
        float arc = UIScale.scale((float) ARC);
        float emphasis = getModel().isPressed() ? 0.28f : getModel().isRollover() ? 0.14f : 0;
        smooth.setColor(ColorFunctions.mix(colourPair.text(), colourPair.background(), emphasis));
        smooth.fill(new RoundRectangle2D.Float(0, 0, getWidth(), getHeight(), arc, arc));
        if (isFocusOwner()) {
            float line = UIScale.scale(1.5f);
            smooth.setColor(colourPair.text());
            smooth.setStroke(new BasicStroke(line));
            smooth.draw(new RoundRectangle2D.Float(
                    line, line, getWidth() - 2 * line, getHeight() - 2 * line, arc - line, arc - line));
        }
        text.paint(smooth, UIScale.scale(SIDE), UIScale.scale(TOP), getWidth() - 2 * UIScale.scale(SIDE));
        smooth.dispose();
    }
}
