package lamplight.ide.editor.wrap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lamplight.text.Characters;

/**
 * How a line is broken into rows.
 *
 * @param starts the index at which each row starts
 * @param indent how far in the rows after the first are set
 */
record LineBreaks(List<Integer> starts, double indent) {
    private static final LineBreaks NONE = new LineBreaks(List.of(0), 0);

    /** Breaks after blanks, which may hang past the edge. A word that is wider than a row is cut. */
    static LineBreaks of(String line, LineMeasure measure, double width, double extraIndent) {
        if (measure.between(0, line.length()) <= width) {
            return NONE;
        }
        int firstWord = Characters.skipBlanks(line, 0);
        double indent = Math.min(width / 2, measure.between(0, firstWord) + extraIndent);
        List<Integer> starts = new ArrayList<>(List.of(0));
        int row = 0;
        int word = 0;
        for (int i = firstWord + 1; i < line.length(); i++) {
            if (Characters.isBlank(line.charAt(i)) || Character.isLowSurrogate(line.charAt(i))) {
                continue;
            }
            if (Characters.isBlank(line.charAt(i - 1))) {
                word = i;
            }
            if (measure.between(row, i + 1) + (row == 0 ? 0 : indent) > width) {
                row = word > row ? word : i;
                starts.add(row);
            }
        }
        return new LineBreaks(starts, indent);
    }

    int rows() {
        return starts.size();
    }

    /** An index at a break is in the row that starts there. */
    int rowOf(int index) {
        int found = Collections.binarySearch(starts, index);
        return found >= 0 ? found : -found - 2;
    }
}
