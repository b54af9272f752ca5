package lamplight.map.chart;

import lamplight.map.MapColour;

/** How a step looks, by what it is and by how far a play has come. */
enum StepStyle {
    PLAIN(MapColour.ROOM, MapColour.EDGE, 1.2f, MapColour.TITLE, MapColour.DETAIL),
    OPEN(MapColour.OPEN_PAPER, MapColour.OPEN, 2.2f, MapColour.TITLE, MapColour.DETAIL),
    DONE(MapColour.BACKGROUND, MapColour.QUIET_LINE, 1.2f, MapColour.DETAIL, MapColour.DETAIL),
    WIN(MapColour.WIN, MapColour.WIN, 1.2f, MapColour.WIN_TEXT, MapColour.WIN_TEXT),
    OPEN_WIN(MapColour.WIN, MapColour.OPEN, 4, MapColour.WIN_TEXT, MapColour.WIN_TEXT);

    final MapColour paper;
    final MapColour edge;
    final float edgeWidth;
    final MapColour commandInk;
    final MapColour roomInk;

    StepStyle(MapColour paper, MapColour edge, float edgeWidth, MapColour commandInk, MapColour roomInk) {
        this.paper = paper;
        this.edge = edge;
        this.edgeWidth = edgeWidth;
        this.commandInk = commandInk;
        this.roomInk = roomInk;
    }

    static StepStyle of(ChartSpot.OfStep spot, Progress progress) {
        if (progress.isOpen(spot.step())) {
            return spot.isWin() ? OPEN_WIN : OPEN;
        }
        if (spot.isWin()) {
            return WIN;
        }
        return progress.isDone(spot.step()) ? DONE : PLAIN;
    }
}
