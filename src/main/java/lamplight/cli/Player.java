package lamplight.cli;

import java.io.IOException;
import lamplight.playtest.Timeline;

/** Plays a game on the terminal until the game or the input ends. */
interface Player {
    void play(Timeline start) throws IOException;
}
