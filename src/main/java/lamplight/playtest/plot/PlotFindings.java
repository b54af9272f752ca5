package lamplight.playtest.plot;

import lamplight.playtest.search.State;

/**
 * What a search of either kind comes to.
 *
 * @param win a play that wins, which replays with the seed
 * @param unjudged how many doubtful moves could not be judged
 */
record PlotFindings(long seed, State win, Puzzles puzzles, DeadEnds deadEnds, boolean isExhaustive, int unjudged) {}
