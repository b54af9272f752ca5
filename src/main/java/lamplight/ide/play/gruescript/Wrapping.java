package lamplight.ide.play.gruescript;

import java.awt.Dimension;
import java.awt.Component;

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
