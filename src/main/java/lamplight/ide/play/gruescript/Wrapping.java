package lamplight.ide.play.gruescript;

import java.awt.Component;
import java.awt.Dimension;

/** A component whose height depends on how much width it may have. */
interface Wrapping {
    Dimension sizeFor(int width);

    static Dimension sizeOf(Component component, int width) {
        if (component instanceof Wrapping wrapping) {
            return wrapping.sizeFor(width);
        }
        Dimension preferred = component.getPreferredSize();
        return new Dimension(Math.min(width, preferred.width), preferred.height);
    }
}
