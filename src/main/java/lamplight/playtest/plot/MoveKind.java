package lamplight.playtest.plot;

/** A command in a room. */
record MoveKind(String command, int room) {
    static final int ANY_ROOM = Integer.MIN_VALUE;
}
