package lamplight.playtest.truth;

/** A command, and what came of it by one fall of the dice. The opening is a move too, with an empty command. */
record Move(State from, String command, State to, Events events) {}
