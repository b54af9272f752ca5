package lamplight.ide.editor.wrap;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Measures text a character at a time, and remembers what it has measured. */
final class CharacterWidths {
    private static final int TABLED = 256;

    private final Font font;
    private final FontRenderContext rendering;
    private final double[] tabled = new double[TABLED];
    private final Map<Integer, Double> others = new HashMap<>();

    CharacterWidths(Font font, FontRenderContext rendering) {
        this.font = font;
        this.rendering = rendering;
        Arrays.fill(tabled, Double.NaN);
    }

    double of(int codePoint) {
        if (codePoint >= TABLED) {
            return others.computeIfAbsent(codePoint, this::measure);
        }
        if (Double.isNaN(tabled[codePoint])) {
            tabled[codePoint] = measure(codePoint);
        }
        return tabled[codePoint];
    }

    private double measure(int codePoint) {
        return font.getStringBounds(Character.toString(codePoint), rendering).getWidth();
    }
}
