package lamplight.map;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/** The shape that rooms, steps and badges share. */
public final class Boxes {
    private static final double ARC = 16;

    private Boxes() {}

    public static Shape rounded(Rectangle2D box) {
        double arc = Math.min(ARC, box.getHeight() / 2);
        return new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), arc, arc);
    }
}
