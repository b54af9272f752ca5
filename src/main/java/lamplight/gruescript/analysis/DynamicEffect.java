package lamplight.gruescript.analysis;

/** Something that a game does during play, which keeps a check from being sure of what the declarations say. */
enum DynamicEffect {
    GOES_ANYWHERE,
    GOES_TO_THINGS,
    MOVES_ANYTHING,
    MAKES_PORTABLE,
    CREATES_ANYTHING,
    SETS_ANY_VARIABLE,
    SETS_ANY_TAG,
    SETS_ANY_PROPERTY,
    READS_ANY_VARIABLE,
    READS_ANY_TAG,
    READS_ANY_PROPERTY,
    OPENS_ANY_DIRECTION,
    LISTS_ROOMS,
    LISTS_THINGS
}
