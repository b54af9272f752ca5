package lamplight.playtest.plot;

import java.util.List;

/**
 * What a search of either kind comes to.
 *
 * @param unjudged how many doubtful moves there was no time for
 */
record PlotFindings(KnownWin known, Puzzles puzzles, List<DeadEnd> deadEnds, int unjudged) {}
