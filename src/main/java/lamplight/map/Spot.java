package lamplight.map;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/** A box in a drawing that stands for something in the game. */
public interface Spot {
    Rectangle2D box();

    default Shape shape() {
        return Boxes.rounded(box());
    }
}
