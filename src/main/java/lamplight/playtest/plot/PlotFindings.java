package lamplight.playtest.plot;

import java.util.List;

/**
 * What a search of either kind comes to.
 *
 * @param unjudged how many doubtful moves could not be judged
 */
record PlotFindings(KnownWin known, Puzzles puzzles, List<DeadEnd> deadEnds, int unjudged) {}
