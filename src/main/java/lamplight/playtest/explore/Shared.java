package lamplight.playtest.explore;

import java.util.function.BooleanSupplier;

/**
 * What the threads of one exploration have in common.
 *
 * @param behaviours how many the game has
 * @param mostStates how many states each thread may hold
 */
record Shared(Aims aims, Facts facts, StateArchive archive, int behaviours, int mostStates, BooleanSupplier stopped) {}
