package lamplight.ide.play.gruescript;

import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JLabel;
import lamplight.ide.ui.Widgets;
import lamplight.text.Html;

/** Some of a game's words, which wrap. */
final class RichLabel extends JLabel implements Wrapping {
    private final RichText text;

    RichLabel(String html, TextStyle textStyle, ColourScheme.ColourPair colourPair) {
        text = new RichText(html, textStyle, colourPair);
        Widgets.literal(this).setText(Html.toPlainText(html));
    }

    @Override
    public Dimension sizeFor(int width) {
        return text.sizeFor(width);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D smooth = Widgets.smooth(graphics);
        text.paint(smooth, 0, 0, getWidth());
        smooth.dispose();
    }
}
