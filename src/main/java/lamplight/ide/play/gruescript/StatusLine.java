package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import javax.swing.JPanel;

/** A game's status bar, with words at each end. */
final class StatusLine extends JPanel implements Wrapping {
    private static final int SIDE = 14;
    private static final int TOP = 5;

    private final RichLabel left;
    private final RichLabel right;

    StatusLine(RichLabel left, RichLabel right, Color background) {
        super(null);
        this.left = left;
        this.right = right;
        left.setName("Status, left");
        right.setName("Status, right");
        setBackground(background);
        add(left);
        add(right);
    }

    @Override
    public Dimension sizeFor(int width) {
        int side = UIScale.scale(SIDE);
        int top = UIScale.scale(TOP);
        Dimension rightSize = right.sizeFor(left.getText().isBlank() ? width - 2 * side : width * 3 / 5);
        Dimension leftSize = left.sizeFor(Math.max(side, width - rightSize.width - 3 * side));
        left.setBounds(side, top, leftSize.width, leftSize.height);
        right.setBounds(width - side - rightSize.width, top, rightSize.width, rightSize.height);
        return new Dimension(width, Math.max(leftSize.height, rightSize.height) + 2 * top);
    }
}
