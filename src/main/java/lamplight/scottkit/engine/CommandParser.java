package lamplight.scottkit.engine;

import java.util.Optional;
import lamplight.scottkit.program.Command;

/** Reads what the player typed. */
interface CommandParser {
    Command.Words split(String line);

    /** Empty if the game does not know enough of the words. */
    Optional<Command> understand(Command.Words words);

    default Optional<Command> understand(String line) {
        return understand(split(line));
    }
}
