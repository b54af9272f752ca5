package lamplight.playtest.plot;

/** A command in a room, which is given by the number of its fact. */
record MoveKind(String command, int room) {
    static final int ANY_ROOM = -1;

    /** A move that leads elsewhere is known by its room too. Any other does much the same in every room. */
    static MoveKind of(String command, State before, State after) {
        return new MoveKind(command, before.room() == after.room() ? ANY_ROOM : before.room());
    }
}
