package lamplight.ide.editor.wrap;

import java.util.function.IntFunction;

/** Where each character of a line would start if the line were not wrapped. */
final class LineMeasure {
    private final double[] lefts;

    /** {@code widthsAt} gives the font of the character at an index. */
    LineMeasure(String line, IntFunction<CharacterWidths> widthsAt, double tabStops) {
        lefts = new double[line.length() + 1];
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) == '\t') {
                lefts[i + 1] = (Math.floor(lefts[i] / tabStops + 0.001) + 1) * tabStops;
            } else if (Character.isLowSurrogate(line.charAt(i))) {
                lefts[i + 1] = lefts[i];
            } else {
                lefts[i + 1] = lefts[i] + widthsAt.apply(i).of(line.codePointAt(i));
            }
        }
    }

    double between(int start, int end) {
        return lefts[end] - lefts[start];
    }
}
