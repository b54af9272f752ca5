package lamplight.map.chart;

import lamplight.language.PuzzleChart;
import lamplight.map.MapColour;

/** How each kind of dead end looks. They differ in their signs and edges too, because a printer may have no red. */
enum MistakeStyle {
    CERTAIN("dead end", "×", MapColour.MISTAKE, MapColour.MISTAKE_PAPER),
    UNCERTAIN("likely dead end", "?", MapColour.MISTAKE, MapColour.BACKGROUND),
    INTENDED("intended dead end", "–", MapColour.DETAIL, MapColour.QUIET_PAPER);

    final String meaning;
    final String sign;
    final MapColour ink;
    final MapColour paper;

    MistakeStyle(String meaning, String sign, MapColour ink, MapColour paper) {
        this.meaning = meaning;
        this.sign = sign;
        this.ink = ink;
        this.paper = paper;
    }

    static MistakeStyle of(PuzzleChart.Mistake mistake) {
        if (mistake.isIntended()) {
            return INTENDED;
        }
        return mistake.isCertain() ? CERTAIN : UNCERTAIN;
    }
}
